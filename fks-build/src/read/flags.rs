//! Options as rows of a table, from which they are taken from flags, named in messages, and written
//! out again for a shell and for a build script.

use std::fmt;
use std::str::FromStr;

use fks_core::generate::Key;

use super::lookalikes::literal;
use crate::error::visible;

/// Makes a [`Row`] constant for each option of `$owner`, and `ALL`, which lists them. A row gives
/// the constant's name, the field, the usage, the heading in the help, and the help.
macro_rules! rows {
    ($owner:ty; $($name:ident, $($field:ident).+ = $usage:literal, $group:ident, $help:literal;)*) => {
        $(pub(crate) const $name: &$crate::read::flags::Row<$owner> = &$crate::read::flags::Row {
            usage: $usage,
            group: $crate::read::flags::Group::$group,
            help: $help,
            get: |owner| &owner.$($field).+,
            get_mut: |owner| &mut owner.$($field).+,
        };)*

        /// In the order of the help, and of printed commands.
        pub(crate) const ALL: &[&$crate::read::flags::Row<$owner>] = &[$($name),*];
    };
}
pub(crate) use rows;

/// An option that is a field of `Owner`. It displays as a message names it:
/// "`--hex` (in build.rs, `.hex(..)`)".
#[cfg_attr(
    not(feature = "cli"),
    allow(dead_code, reason = "only the command has help and parses flags")
)]
pub(crate) struct Row<Owner> {
    /// The flag without its dashes, and then what the help calls its value, if it takes one.
    pub(crate) usage: &'static str,
    pub(crate) group: Group,
    pub(crate) help: &'static str,
    pub(crate) get: fn(&Owner) -> &dyn Setting,
    pub(crate) get_mut: fn(&mut Owner) -> &mut dyn Setting,
}

/// Where the help lists an option.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Group {
    Reading,
    Columns,
    Table,
    Layout,
    /// The parameters of the papers' layouts, which `--help` lists and `-h` does not.
    Tuning,
    /// Only `generate` takes these.
    Output,
}

impl<Owner> Row<Owner> {
    pub(crate) fn flag(&self) -> &'static str {
        self.usage.split(' ').next().unwrap_or_default()
    }

    /// What the help calls its value: `COLUMN`.
    pub(crate) fn value_name(&self) -> Option<&'static str> {
        self.usage.split(' ').nth(1)
    }

    /// Whether the next word is its value even if that starts with `-`, as `->` does.
    pub(crate) fn takes_dash(&self) -> bool {
        self.group == Group::Reading && matches!(self.value_name(), Some("TEXT" | "REGEX"))
    }

    /// This option as `owner` has it: once for each value, and not at all by default.
    pub(crate) fn flags(&self, owner: &Owner) -> impl Iterator<Item = Flag> {
        let (name, takes_dash) = (self.flag(), self.takes_dash());
        let values = (self.get)(owner).values().into_iter();
        values.map(move |value| Flag {
            name,
            value_name: self.value_name(),
            value: self.value_name().map(|_| value),
            takes_dash,
        })
    }
}

impl<Owner> fmt::Display for Row<Owner> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (flag, method) = (self.flag(), method(self.flag()));
        let arguments = self.value_name().map_or("", |_| "..");
        write!(
            formatter,
            "`--{flag}` (in build.rs, `.{method}({arguments})`)"
        )
    }
}

/// One use of an option, with its value if it takes one.
pub(crate) struct Flag {
    name: &'static str,
    value_name: Option<&'static str>,
    value: Option<String>,
    /// Whether a value that starts with `-` may follow as the next word.
    takes_dash: bool,
}

/// The field of an option.
#[cfg_attr(
    not(feature = "cli"),
    allow(dead_code, reason = "only the command parses flags")
)]
pub(crate) trait Setting {
    /// The value of the flag, each time that it is given. That of a switch is empty.
    fn values(&self) -> Vec<String>;

    /// Says what is wrong with a value that the field cannot hold.
    fn check(&self, _value: &str) -> Result<(), String> {
        Ok(())
    }

    /// Gives the flag once more, with a value that the command's grammar has checked.
    fn add(&mut self, value: &str);

    fn may_repeat(&self) -> bool {
        false
    }
}

impl Setting for bool {
    fn values(&self) -> Vec<String> {
        Vec::from_iter(self.then(String::new))
    }

    fn add(&mut self, _: &str) {
        *self = true;
    }
}

impl<T: FromStr<Err: fmt::Display> + ToString> Setting for Option<T> {
    fn values(&self) -> Vec<String> {
        self.iter().map(T::to_string).collect()
    }

    fn check(&self, text: &str) -> Result<(), String> {
        (text.parse::<T>().map(drop)).map_err(|error| error.to_string())
    }

    fn add(&mut self, text: &str) {
        *self = text.parse().ok();
    }
}

impl Setting for Vec<String> {
    fn values(&self) -> Vec<String> {
        self.clone()
    }

    fn add(&mut self, text: &str) {
        self.push(text.to_owned());
    }

    fn may_repeat(&self) -> bool {
        true
    }
}

impl Setting for Vec<(String, String)> {
    fn values(&self) -> Vec<String> {
        let joined = |(column, text): &(String, String)| format!("{column}={text}");
        self.iter().map(joined).collect()
    }

    fn check(&self, condition: &str) -> Result<(), String> {
        (condition.contains('=').then_some(())).ok_or("write it as COLUMN=TEXT".to_owned())
    }

    fn add(&mut self, condition: &str) {
        let (column, text) = condition.split_once('=').unwrap_or((condition, ""));
        self.push((column.to_owned(), text.to_owned()));
    }

    fn may_repeat(&self) -> bool {
        true
    }
}

/// The flags for a POSIX shell, each after a space.
pub(crate) fn for_shell(flags: &[Flag]) -> String {
    let mut words = String::new();
    for flag in flags {
        words.extend([" --", flag.name]);
        if let Some(value) = &flag.value {
            let needs_equals = value.starts_with('-') && !flag.takes_dash;
            words.extend([if needs_equals { "=" } else { " " }, &shell_word(value)]);
        }
    }
    words
}

/// The flags as a chain of the builder's methods.
pub(crate) fn for_builder(flags: &[Flag]) -> String {
    let mut calls = String::new();
    for repeats in flags.chunk_by(|one, next| one.name == next.name) {
        let (name, method) = (repeats[0].name, method(repeats[0].name));
        let arguments = repeats.iter().map(arguments);
        // A second call of `key_column` or `value_column` would replace the first.
        if repeats.len() > 1 && name.ends_with("-column") {
            calls += &format!(".{method}s([{}])", Vec::from_iter(arguments).join(", "));
        } else {
            calls.extend(arguments.map(|arguments| format!(".{method}({arguments})")));
        }
    }
    calls
}

/// The builder's method for a flag. It has the same name, unless that is a keyword of Rust.
fn method(flag: &str) -> String {
    match flag {
        "enum" => "enum_name".to_owned(),
        "where" => "where_equal".to_owned(),
        _ => flag.replace('-', "_"),
    }
}

/// The value of a flag as the arguments of its method. The name of the value tells its type.
fn arguments(flag: &Flag) -> String {
    let Some(value) = flag.value.as_deref() else {
        return String::new();
    };
    let capitalised = |name: &str| name[..1].to_uppercase() + &name[1..];
    match (flag.name, flag.value_name) {
        ("format" | "layout" | "duplicates", _) => [flag.name, value].map(capitalised).join("::"),
        (_, Some("N" | "BITS")) => value.to_owned(),
        (_, Some("X")) => format!("{value}f64"),
        (_, Some("COLUMN=TEXT")) => {
            let (column, text) = value.split_once('=').unwrap_or((value, ""));
            [column, text].map(rust_string).join(", ")
        }
        _ => rust_string(value),
    }
}

/// `text` as one word of a POSIX shell.
pub(crate) fn shell_word(text: &str) -> String {
    // Which of the later characters are letters depends on the compiler that built fks.
    let is_early_letter = |letter: char| letter < '\u{250}' && letter.is_alphanumeric();
    let is_plain = |letter| is_early_letter(letter) || "+-./:_@".contains(letter);
    if !text.is_empty() && text.chars().all(is_plain) {
        text.to_owned()
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}

/// A raw string where that spares a pattern its doubled backslashes.
pub(crate) fn rust_string(text: &str) -> String {
    if text.contains(['\\', '"']) && !text.contains("\"#") && visible(text) == text {
        format!("r#\"{text}\"#")
    } else {
        literal(&Key::Str(text.to_owned()))
    }
}
