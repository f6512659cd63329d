//! Options as text: taken from flags, and written out again for a shell and for a build script.

use super::Format;
use crate::error::visible;

/// One option, with its value if it takes one.
pub(crate) struct Flag {
    pub(super) name: &'static str,
    pub(super) value: Option<String>,
    /// Whether a value that starts with `-` may follow as the next word.
    pub(super) takes_dash: bool,
}

impl Flag {
    pub(crate) fn valued(name: &'static str, value: Option<impl ToString>) -> Option<Self> {
        let value = Some(value?.to_string());
        Self::switch(name, true).map(|flag| Self { value, ..flag })
    }

    pub(crate) fn switch(name: &'static str, is_on: bool) -> Option<Self> {
        is_on.then_some(Self {
            name,
            value: None,
            takes_dash: false,
        })
    }
}

/// What follows a flag.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Takes {
    Nothing,
    Format,
    Text,
    /// Text, each time that the flag is given.
    Texts,
    /// `COLUMN=TEXT`, each time that the flag is given.
    Conditions,
}

/// The field of a reading option. Its type decides what follows the flag.
#[cfg_attr(
    not(feature = "cli"),
    allow(dead_code, reason = "only the command parses flags")
)]
pub(crate) trait Setting {
    fn takes(&self) -> Takes;

    /// One for each time that the flag is given: its value, if it takes one.
    fn values(&self) -> Vec<Option<String>>;

    /// Gives the flag once more, with a value that the command's grammar has checked.
    fn add(&mut self, value: &str);
}

impl Setting for bool {
    fn takes(&self) -> Takes {
        Takes::Nothing
    }

    fn values(&self) -> Vec<Option<String>> {
        Vec::from_iter(self.then_some(None))
    }

    fn add(&mut self, _: &str) {
        *self = true;
    }
}

impl Setting for Option<Format> {
    fn takes(&self) -> Takes {
        Takes::Format
    }

    fn values(&self) -> Vec<Option<String>> {
        Vec::from_iter(self.map(|format| Some(format.to_string())))
    }

    fn add(&mut self, name: &str) {
        *self = name.parse().ok();
    }
}

impl Setting for Option<String> {
    fn takes(&self) -> Takes {
        Takes::Text
    }

    fn values(&self) -> Vec<Option<String>> {
        Vec::from_iter(self.clone().map(Some))
    }

    fn add(&mut self, text: &str) {
        *self = Some(text.to_owned());
    }
}

impl Setting for Vec<String> {
    fn takes(&self) -> Takes {
        Takes::Texts
    }

    fn values(&self) -> Vec<Option<String>> {
        self.iter().cloned().map(Some).collect()
    }

    fn add(&mut self, text: &str) {
        self.push(text.to_owned());
    }
}

impl Setting for Vec<(String, String)> {
    fn takes(&self) -> Takes {
        Takes::Conditions
    }

    fn values(&self) -> Vec<Option<String>> {
        let joined = |(column, text): &(String, String)| Some(format!("{column}={text}"));
        self.iter().map(joined).collect()
    }

    fn add(&mut self, condition: &str) {
        let (column, text) = condition.split_once('=').unwrap_or((condition, ""));
        self.push((column.to_owned(), text.to_owned()));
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
        let arguments = (repeats.iter()).map(|flag| arguments(name, flag.value.as_deref()));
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
pub(super) fn method(flag: &str) -> String {
    match flag {
        "enum" => "enum_name".to_owned(),
        "where" => "where_equal".to_owned(),
        _ => flag.replace('-', "_"),
    }
}

/// The value of a flag as the arguments of its method.
fn arguments(flag: &str, value: Option<&str>) -> String {
    let Some(value) = value else {
        return String::new();
    };
    let capitalised = |name: &str| name[..1].to_uppercase() + &name[1..];
    match flag {
        "format" | "layout" | "duplicates" => [flag, value].map(capitalised).join("::"),
        "filter" | "seed" | "threshold" => value.to_owned(),
        "load" | "alpha" | "beta" | "gamma" => format!("{value}f64"),
        "where" | "where-not" => {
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
        format!("{text:?}")
    }
}
