//! The builder's options for reading a file.

use super::{Builder, Field};
use crate::Format;

/// Reading a file.
impl Builder {
    /// The file's format. By default its extension decides.
    ///
    /// ```no_run
    /// fks_build::Builder::from_file("keywords.txt")
    ///     .format(fks_build::Format::Words)
    ///     .compile("keywords")?;
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn format(mut self, format: Format) -> Self {
        self.settings.reading.format = Some(format);
        self
    }

    /// The file's encoding, as a label such as `windows-1252`. UTF-8 and UTF-16 are recognised
    /// without it, and the others need the `encodings` feature.
    ///
    /// ```no_run
    /// fks_build::Builder::from_file("cities.txt")
    ///     .encoding("windows-1252")
    ///     .compile("cities")?;
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn encoding(mut self, label: &str) -> Self {
        self.settings.reading.encoding = Some(label.to_owned());
        self
    }

    /// Drops from this text to the end of each line, outside double quotes.
    ///
    /// ```no_run
    /// fks_build::Builder::from_file("public_suffix_list.dat")
    ///     .comment("//")
    ///     .compile("suffixes")?;
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn comment(mut self, marker: &str) -> Self {
        self.settings.reading.comment = Some(marker.to_owned());
        self
    }

    /// Splits each line into columns at this text. `"space"` is any run of spaces and tabs, and
    /// `"tab"` is a tab.
    ///
    /// ```no_run
    /// fks_build::Builder::from_file("typos.txt")
    ///     .delimiter("->") // teh->the
    ///     .no_header()
    ///     .value_column("2")
    ///     .compile("typos")?;
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn delimiter(mut self, delimiter: &str) -> Self {
        self.settings.reading.delimiter = Some(delimiter.to_owned());
        self
    }

    /// Makes a record of each line that matches this regular expression. Its groups are the
    /// columns, and the key is the first by default. Each `\n` in it takes in one more line. Needs
    /// the `pattern` feature.
    ///
    /// ```no_run
    /// fks_build::Builder::from_file("keywords.h")
    ///     .pattern(r#"^KEYWORD\("(\w+)", (\w+)"#) // KEYWORD("if", RESERVED)
    ///     .value_column("2")
    ///     .compile("keywords")?;
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn pattern(mut self, regex: &str) -> Self {
        self.settings.reading.pattern = Some(regex.to_owned());
        self
    }

    /// Where the records are in JSON, TOML or YAML: a dotted path, with `*` for every element.
    ///
    /// ```no_run
    /// fks_build::Builder::from_file("countries.json")
    ///     .records("all") // {"all": [{"code": "NO"}]}
    ///     .key_column("code")
    ///     .compile("countries")?;
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn records(mut self, path: &str) -> Self {
        self.settings.reading.records = Some(path.to_owned());
        self
    }

    /// Says that the first row of cells is data.
    ///
    /// ```no_run
    /// fks_build::Builder::from_file("statuses.csv")
    ///     .no_header() // 200,OK
    ///     .value_column("2")
    ///     .compile("statuses")?;
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn no_header(mut self) -> Self {
        self.settings.reading.no_header = true;
        self
    }
}

/// Choosing columns.
///
/// A column is a number from 1, a name in the header, a group of the pattern, or a dotted path to
/// a member. `"2.."` is that column and all after it, as a list.
impl Builder {
    /// The column that holds the keys, in place of any named before. A list of keys gives an entry
    /// for each.
    ///
    /// ```no_run
    /// fks_build::Builder::from_file("emoji.json")
    ///     .key_column("aliases")
    ///     .value_column("emoji")
    ///     .compile("aliases")?;
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn key_column(self, column: &str) -> Self {
        self.key_columns([column])
    }

    /// Several columns, which make each key a tuple. Its fields are `&str`, or integers where
    /// [`hex`](Self::hex) names them, unless [`key_type`](Self::key_type) gives a tuple of types.
    /// A field may be empty, if not all are.
    ///
    /// ```no_run
    /// fks_build::Builder::from_file("locales.csv")
    ///     .key_columns(["language", "region"]) // ("en", "GB")
    ///     .value_column("name")
    ///     .compile("locales")?;
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn key_columns(mut self, columns: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let columns = columns.into_iter().map(|column| column.as_ref().to_owned());
        self.settings.reading.key_columns = columns.collect();
        self
    }

    /// The column that holds the values, in place of any named before. The table is then a map.
    ///
    /// ```no_run
    /// fks_build::Builder::from_file("entities.json")
    ///     .value_column("characters") // {"&lt;": {"characters": "<"}}
    ///     .compile("entities")?;
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn value_column(self, column: &str) -> Self {
        self.value_columns([column])
    }

    /// Several columns, which make each value a tuple.
    ///
    /// ```no_run
    /// fks_build::Builder::from_file("countries.csv")
    ///     .key_column("code")
    ///     .value_columns(["name", "capital"]) // ("Norway", "Oslo")
    ///     .compile("countries")?;
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn value_columns(mut self, columns: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let columns = columns.into_iter().map(|column| column.as_ref().to_owned());
        self.settings.reading.value_columns = columns.collect();
        self.settings.fields.clear();
        self
    }

    /// Fills a field of the struct that [`value_type`](Self::value_type) names from a column,
    /// which is checked against the field's type. Call it for each field.
    ///
    /// ```no_run
    /// fks_build::Builder::from_file("countries.json")
    ///     .key_column("alpha_2")
    ///     .value_type("Country")
    ///     .value_field("name", "&str", "name")
    ///     .value_field("number", "u16", "numeric")
    ///     .compile("countries")?;
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn value_field(mut self, name: &str, rust_type: &str, column: &str) -> Self {
        self.settings.reading.value_columns.push(column.to_owned());
        self.settings.fields.push(Field {
            name: name.to_owned(),
            rust_type: rust_type.to_owned(),
        });
        self
    }

    /// Keeps only the records whose `column` is `text`, or is a list that holds it. A record must
    /// pass every call.
    ///
    /// ```no_run
    /// fks_build::Builder::from_file("keywords.csv")
    ///     .key_column("word")
    ///     .where_equal("kind", "reserved")
    ///     .compile("reserved")?;
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn where_equal(mut self, column: &str, text: &str) -> Self {
        let condition = (column.to_owned(), text.to_owned());
        self.settings.reading.conditions.push(condition);
        self
    }

    /// [`where_equal`](Self::where_equal) under the name of its flag, `--where`.
    ///
    /// ```no_run
    /// fks_build::Builder::from_file("keywords.csv")
    ///     .key_column("word")
    ///     .r#where("kind", "reserved")
    ///     .compile("reserved")?;
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn r#where(self, column: &str, text: &str) -> Self {
        self.where_equal(column, text)
    }

    /// Drops the records whose `column` is `text`, or is a list that holds it. Call it for each
    /// text to drop.
    ///
    /// ```no_run
    /// fks_build::Builder::from_file("statuses.csv")
    ///     .key_column("code")
    ///     .where_not("description", "Unassigned")
    ///     .compile("statuses")?;
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn where_not(mut self, column: &str, text: &str) -> Self {
        let condition = (column.to_owned(), text.to_owned());
        self.settings.reading.exclusions.push(condition);
        self
    }

    /// Keeps only the records in which `column` is there, and is not `null`, empty text, an empty
    /// list or an empty object. A record must pass every call.
    ///
    /// ```no_run
    /// fks_build::Builder::from_file("languages.yml")
    ///     .has("extensions")
    ///     .key_column("@name")
    ///     .value_column("extensions")
    ///     .compile("extensions")?;
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn has(mut self, column: &str) -> Self {
        self.settings
            .reading
            .required_columns
            .push(column.to_owned());
        self
    }

    /// Says that a column of keys or values is hexadecimal, bare or after `0x` or `U+`. Call it
    /// for each such column.
    ///
    /// ```no_run
    /// fks_build::Builder::from_file("letters.txt")
    ///     .hex("1") // 00E9
    ///     .key_type("char")
    ///     .compile("letters")?;
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn hex(mut self, column: &str) -> Self {
        self.settings.reading.hex_columns.push(column.to_owned());
        self
    }

    /// Makes an `fks::RangeSet` or an `fks::RangeMap`, whose keys are integers or `char`s.
    ///
    /// In a file a key may then be `A..B`, `A..=B` or `A-B`, and **all three include B**. A row
    /// with a cell `<…, First>` and the next, with `<…, Last>`, are one range. The key type is the
    /// first of `u32`, `u64` and `u128` that holds the keys, unless [`key_type`](Self::key_type)
    /// names another. Ranges that overlap are an error, except in a set from a file.
    ///
    /// ```no_run
    /// fks_build::Builder::from_file("letters.txt")
    ///     .ranges() // 0041..005A
    ///     .hex("1")
    ///     .key_type("char")
    ///     .compile("letters")?;
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    ///
    /// From memory, one of Rust's ranges among the keys has the same effect, and means what it
    /// does in Rust.
    ///
    /// ```
    /// let name = fks_build::Builder::new().keys(['a'..='z', 'α'..='ω']).key('_');
    /// assert!(name.source()?.contains("fks::RangeSet<"));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn ranges(mut self) -> Self {
        self.settings.reading.ranges = true;
        self
    }

    /// Drops the records whose key is missing, empty or outside its type, and warns how many.
    ///
    /// ```no_run
    /// fks_build::Builder::from_file("ports.csv")
    ///     .key_column("port") // 80, or "none"
    ///     .key_type("u16")
    ///     .skip_bad_keys()
    ///     .compile("ports")?;
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn skip_bad_keys(mut self) -> Self {
        self.settings.reading.skip_bad_keys = true;
        self
    }
}
