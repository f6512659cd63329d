//! The builder: where the keys come from, and where the code goes.

mod key;
mod key_expression;
mod layout;
mod options;
mod reading;

use std::borrow::Cow;
use std::fmt::{self, Display};
use std::path::{Path, PathBuf};
use std::{env, mem};

use crate::check::{Entries, Memory};
use crate::error::{Diagnostic, Error, visible};
use crate::messages::Messages;
use crate::output::{self, file};
use crate::read::Input;

use crate::settings::{Field, Form, Settings};
pub use key::Key;
pub use key_expression::{CustomKey, KeyExpression};
pub use layout::Layout;

/// Makes one table, from a file or from memory.
///
/// ```no_run
/// use fks_build::Builder;
///
/// Builder::from_file("keywords/sql.txt")
///     .ignore_ascii_case()
///     .enum_name("Keyword")
///     .compile("sql")?;
///
/// Builder::new()
///     .entries([(80u16, "Scheme::Http"), (443, "Scheme::Https")])
///     .compile("ports")?;
/// # Ok::<(), fks_build::Error>(())
/// ```
///
/// | Step | Methods |
/// |---|---|
/// | Start | [`from_file`](Self::from_file), [`new`](Self::new) |
/// | Keys from memory | [`key`](Self::key), [`keys`](Self::keys), [`entry`](Self::entry), [`entries`](Self::entries), [`add_key`](Self::add_key), [`add_entry`](Self::add_entry) |
/// | Reading a file | [`format`](Self::format), [`encoding`](Self::encoding), [`comment`](Self::comment), [`delimiter`](Self::delimiter), [`pattern`](Self::pattern), [`records`](Self::records), [`no_header`](Self::no_header), [`watch`](Self::watch) |
/// | Its columns | [`key_column`](Self::key_column), [`key_columns`](Self::key_columns), [`value_column`](Self::value_column), [`value_columns`](Self::value_columns), [`value_field`](Self::value_field), [`hex`](Self::hex) |
/// | Its records | [`where_equal`](Self::where_equal), [`where_not`](Self::where_not), [`has`](Self::has), [`skip_bad_keys`](Self::skip_bad_keys) |
/// | Keys | [`key_type`](Self::key_type), [`ranges`](Self::ranges), [`duplicates`](Self::duplicates), [`ignore_ascii_case`](Self::ignore_ascii_case) |
/// | Values | [`value_type`](Self::value_type), [`values_as_code`](Self::values_as_code), [`packed`](Self::packed) |
/// | The table | [`layout`](Self::layout), [`filter`](Self::filter), [`seed`](Self::seed) |
/// | The code | [`standalone`](Self::standalone), [`enum_name`](Self::enum_name), [`derive`](Self::derive), [`without`](Self::without), [`table_name`](Self::table_name), [`prefix`](Self::prefix), [`visibility`](Self::visibility), [`doc`](Self::doc), [`attribute`](Self::attribute), [`without_functions`](Self::without_functions), [`crate_path`](Self::crate_path) |
/// | Finish | [`compile`](Self::compile), [`write`](Self::write), [`source`](Self::source), [`expression`](Self::expression) |
///
/// Nothing is read or checked before [`compile`](Self::compile), [`write`](Self::write),
/// [`source`](Self::source) or [`expression`](Self::expression). In a build script these tell
/// Cargo to watch the keyword file, and pass it their warnings. In any other program warnings go
/// to standard error.
#[derive(Clone, Default)]
#[must_use = "a builder does nothing until `compile`, `write`, `source` or `expression` is called"]
pub struct Builder {
    path: Option<PathBuf>,
    watched: Vec<PathBuf>,
    memory: Memory,
    settings: Settings,
}

impl Builder {
    /// A builder for keys from memory, with none yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// A builder for the keys of a keyword file.
    ///
    /// Its extension gives its [`Format`](crate::Format). `fks inspect FILE` prints the calls that
    /// read a file with columns.
    ///
    /// ```no_run
    /// # use fks_build::*;
    /// Builder::from_file("status.csv").key_column("code").compile("status")?;
    /// # Ok::<(), Error>(())
    /// ```
    pub fn from_file(path: impl AsRef<Path>) -> Self {
        Self {
            path: Some(path.as_ref().to_owned()),
            ..Self::default()
        }
    }

    /// Adds a key to a set. Byte strings of different lengths need no cast.
    ///
    /// ```
    /// let source = fks_build::Builder::new().key(b"GET").key(b"DELETE").source()?;
    /// assert!(source.contains("pub fn contains"));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn key(self, key: impl Key) -> Self {
        self.keys([key])
    }

    /// Adds keys to a set.
    ///
    /// ```
    /// # use fks_build::*;
    /// let source = Builder::new().keys("if else while".split(' ')).source()?;
    /// assert!(source.contains("fks::Set<"));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn keys<K: Key>(mut self, keys: impl IntoIterator<Item = K>) -> Self {
        self.expect::<K>();
        keys.into_iter().for_each(|key| self.push(key));
        self
    }

    /// Adds a key to a map, with a constant Rust expression as its value: `7`, `"Token::If"`, or
    /// `format!("{text:?}")` for a string. Needs the `expressions` feature.
    ///
    /// ```
    /// # use fks_build::*;
    /// let source = Builder::new().entry("if", "Token::If").source()?;
    /// assert!(source.contains(", Token>"));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn entry(self, key: impl Key, expression: impl Display) -> Self {
        self.entries([(key, expression)])
    }

    /// Adds keys to a map, each as [`entry`](Self::entry) does.
    ///
    /// ```
    /// # use fks_build::*;
    /// let source = Builder::new().entries([("http", 80), ("https", 443)]).source()?;
    /// assert!(source.contains(", i32>"));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn entries<K: Key>(mut self, entries: impl IntoIterator<Item = (K, impl Display)>) -> Self {
        self.expect::<K>();
        self.memory.is_map = true;
        for (key, expression) in entries {
            self.push(key);
            self.memory.values.push(expression.to_string());
        }
        self
    }

    /// As [`key`](Self::key), for a loop.
    pub fn add_key(&mut self, key: impl Key) -> &mut Self {
        *self = mem::take(self).key(key);
        self
    }

    /// As [`entry`](Self::entry), for a loop.
    ///
    /// ```
    /// let mut squares = fks_build::Builder::new();
    /// for number in 0..10u8 {
    ///     squares.add_entry(number, number * number);
    /// }
    /// let item = format!("static SQUARES: fks::Map<u8, u8> = {};", squares.expression()?);
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn add_entry(&mut self, key: impl Key, expression: impl Display) -> &mut Self {
        *self = mem::take(self).entry(key, expression);
        self
    }

    /// Tells Cargo to run the build script again when this file or folder changes.
    ///
    /// A table from a file makes Cargo watch that file, and no longer the whole package. Name any
    /// other file that the script reads itself.
    ///
    /// ```no_run
    /// # use fks_build::*;
    /// let words = std::fs::read_to_string("words.txt").expect("the list of words");
    /// Builder::new().keys(words.lines()).watch("words.txt").compile("words")?;
    /// # Ok::<(), Error>(())
    /// ```
    pub fn watch(mut self, path: impl AsRef<Path>) -> Self {
        self.watched.push(path.as_ref().to_owned());
        self
    }

    /// Writes the table into `OUT_DIR`, for `fks::include_table!(name)`.
    ///
    /// A second table of the same name replaces the first, with a warning.
    ///
    /// ```no_run
    /// # use fks_build::*;
    /// Builder::new().keys(["GET", "PUT"]).compile("methods")?;
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`write`](Self::write), a name that is not a file's, or a missing `OUT_DIR`.
    pub fn compile(self, name: &str) -> Result<(), Error> {
        let folder = env::var_os("OUT_DIR").ok_or_else(|| {
            Diagnostic::new(
                "`OUT_DIR` is not set; call `compile` in a build script, or use `Builder::write`",
            )
        })?;
        if name.is_empty() || name.contains(['/', '\\']) {
            let message = format!(
                "`{}` cannot name a table; give a file name with no folder, such as `keywords`",
                visible(name)
            );
            return Err(Diagnostic::new(message).into());
        }
        self.write(Path::new(&folder).join(format!("{name}.rs")))
    }

    /// Writes the table to `path`. The file is replaced in one step, or left alone if it would
    /// not change. Code that is to be committed should be [`standalone`](Self::standalone).
    ///
    /// ```no_run
    /// # use fks_build::*;
    /// Builder::from_file("java.txt").standalone().write("src/java.rs")?;
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`source`](Self::source), or a failure to write. The old file then stays whole.
    pub fn write(self, path: impl AsRef<Path>) -> Result<(), Error> {
        let (input, output) = (self.path.clone(), path.as_ref());
        if let Some(input) = &input {
            file::check_distinct(input, output)?;
        }
        let messages = Messages::of_this_process();
        // Cargo runs the script again if a watched file is missing. Where nothing else is
        // watched, naming the output would end Cargo's watch over the whole package.
        let is_in_out_dir = env::var_os("OUT_DIR").is_some_and(|folder| output.starts_with(folder));
        if (input.is_some() || !self.watched.is_empty()) && !is_in_out_dir {
            messages.depend_on(output);
        }
        file::replace(output, &self.source()?)?;
        // `a/words.txt` and `b/words.csv` have the same default name, for example.
        if (is_in_out_dir || messages == Messages::Cargo) && !file::is_first_write(output) {
            let message = "this table replaces an earlier one of the same name; give each its own \
                           with `Builder::compile(name)`";
            messages.warn(&Diagnostic::in_file(
                input.as_deref().unwrap_or(output),
                message,
            ));
        }
        Ok(())
    }

    /// The table as Rust source.
    ///
    /// ```
    /// # use fks_build::*;
    /// let source = Builder::new().key("if").source()?;
    /// assert!(source.contains("pub static TABLE"));
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// All that is wrong with the keys, the values and the options.
    pub fn source(mut self) -> Result<String, Error> {
        let memory = mem::take(&mut self.memory);
        self.generate(Cow::Owned(memory), &self.settings)
    }

    /// The table alone, as a constant expression of type `fks::Set`, `fks::Map`, `fks::PackedMap`,
    /// `fks::RangeSet`, `fks::RangeMap` or `fks::Filter`. It is for an item of your own, or a value
    /// of another table.
    ///
    /// It takes its types from where it stands, so Rust values need no
    /// [`value_type`](Self::value_type). It names the crate as `::fks`, unless
    /// [`crate_path`](Self::crate_path) gives another path.
    ///
    /// ```
    /// use fks_build::Builder;
    ///
    /// let text = Builder::new().keys(["html", "plain"]).expression()?;
    /// let types = Builder::new().entry("text", text).expression()?;
    /// let item = format!("pub static TYPES: fks::Map<&str, fks::Set<&str>> = {types};");
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`source`](Self::source), or an option that only applies to items.
    pub fn expression(&self) -> Result<String, Error> {
        let settings = Settings {
            form: Form::Expression,
            ..self.settings.clone()
        };
        self.generate(Cow::Borrowed(&self.memory), &settings)
    }

    /// The [`expression`](Self::expression) as tokens, for `quote!`. Needs the `tokens` feature.
    ///
    /// ```
    /// # use fks_build::*;
    /// let tokens = Builder::new().keys(["if", "else"]).tokens()?;
    /// assert!(!tokens.is_empty());
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`expression`](Self::expression).
    #[cfg(feature = "tokens")]
    pub fn tokens(&self) -> Result<proc_macro2::TokenStream, Error> {
        (self.expression()?.parse()).map_err(|error| {
            Diagnostic::new(format!("the table is not valid Rust: {error}")).into()
        })
    }

    /// Notes the type of the keys that come next.
    fn expect<K: Key>(&mut self) {
        self.memory.expect(K::key_type(false), K::HAS_EXPRESSION);
        self.settings.reading.ranges |= K::HAS_RANGE;
    }

    fn push(&mut self, key: impl Key) {
        if let Some(range) = key.to_range() {
            self.memory.ranges.insert(self.memory.keys.len(), range);
        }
        let expression = key.custom_expression().map(str::to_owned);
        self.memory.custom_keys.extend(expression);
        self.memory.keys.push(key.into_key());
    }

    /// The code of the builder's file, or else of `memory`.
    fn generate(&self, memory: Cow<'_, Memory>, settings: &Settings) -> Result<String, Error> {
        let messages = Messages::of_this_process();
        for path in self.path.iter().chain(&self.watched) {
            messages.depend_on(path);
        }
        let entries = match &self.path {
            None => Entries::from_memory(memory, settings, messages)?,
            Some(path) if memory.keys.is_empty() => {
                let input = Input::from_file(path, &settings.reading)?;
                Entries::from_file(&input, settings, messages)?
            }
            Some(path) => {
                let message = "a table takes its keys from a file or from memory, not from \
                               both; move the added keys into the file";
                return Err(Diagnostic::in_file(path, message).into());
            }
        };
        output::source(entries, settings)
    }
}

impl fmt::Debug for Builder {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Builder")
            .field("path", &self.path)
            .field("keys", &self.memory.keys.len())
            .field("settings", &self.settings)
            .finish()
    }
}
