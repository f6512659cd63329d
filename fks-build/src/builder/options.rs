//! The builder's options for the table and its code.

use fks_core::generate::Case;

use super::Builder;
use crate::{Duplicates, Layout};

/// Keys and values.
impl Builder {
    /// The type of the keys: `&str`, `char`, `bool`, an integer type, a slice or an array of
    /// integers, a tuple of these, or that of a [`KeyExpression`](crate::KeyExpression). A key that it
    /// cannot hold is an error.
    ///
    /// By default a file's keys are `&str`, or `&[u8]` if one is not UTF-8, and keys from memory
    /// keep [their own type](crate::Key).
    ///
    /// | `key_type` | A key is written |
    /// |---|---|
    /// | `&str` or `str`; `&[u8]` or `bytes` | As it is |
    /// | `[u8; N]`, `&[u8; N]` | As exactly N bytes |
    /// | `&[u16]`, `[u16; N]`, `&[u16; N]` | As text, which becomes its UTF-16 |
    /// | Those, or the same of any integer type but `u8` | With [`hex`](Self::hex), as a list of numbers: `1F1E6 1F1E8` |
    /// | Any integer type | `80`, `-7`, `1_000`, `0x1f`, `0o17`, `0b11`; `007` is seven |
    /// | `char` | As one character |
    /// | `bool` | `true` or `false`, in any letter case |
    /// | A tuple | In a [column for each field](Self::key_columns) |
    ///
    /// ```
    /// # use fks_build::*;
    /// let source = Builder::new().keys(["80", "0x1bb"]).key_type("u16").source()?;
    /// assert!(source.contains("443"));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn key_type(mut self, rust_type: &str) -> Self {
        self.settings.key_type = Some(rust_type.to_owned());
        self
    }

    /// The type of the values. Data from a file is checked against it, and written as literals:
    ///
    /// | `value_type` | Cell, or YAML without quotes | JSON, TOML, other YAML |
    /// |---|---|---|
    /// | `&str` or `str`; `&[u8]` or `bytes`; `char` | Its text | A string |
    /// | An integer type | As [for keys](Self::key_type) | A number, or a string as a cell |
    /// | `bool` | `true`, `t`, `yes`, `y`, `on`, `1` or their opposites, in any letter case | `true` or `false`, or a string as a cell |
    /// | `f32`, `f64` | `1.5`, `-2e3` | A number, or a string as a cell |
    /// | `Option<T>` | Empty or missing for `None` | `null` or missing for `None` |
    /// | `&[T]` | A column such as `2..` | An array |
    /// | `(A, B)` | Several columns | Several columns, or an array of that length |
    ///
    /// With [`Duplicates::Collect`] the type is a slice, and this may name it or its element. A
    /// `usize` or `isize` that needs 64 bits is a compile error on a smaller target. A reference
    /// with no lifetime is `'static`, except in a function type.
    ///
    /// It can be left out where the values make it plain:
    ///
    /// | All values are | Type |
    /// |---|---|
    /// | Cells or strings | `&str` |
    /// | `Op::Plus`, `Op::Shift(2)`, `Op::Range { closed: true }` | `Op` |
    /// | `Point { x: 1 }`, `Point(1)` | `Point` |
    /// | Integers with no suffix | The first of `i32`, `i64`, `u64`, `i128` and `u128` that holds them all |
    /// | Other literals of one type | That type |
    /// | Tuples, several columns or lists of these | A tuple or a slice of those types |
    ///
    /// ```
    /// # use fks_build::*;
    /// let source = Builder::new().entry("http", 80).value_type("u16").source()?;
    /// assert!(source.contains(", u16>"));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn value_type(mut self, rust_type: &str) -> Self {
        self.settings.value_type = Some(rust_type.to_owned());
        self
    }

    /// Takes a file's cells and strings as Rust expressions instead of data. The file
    /// must then be trusted as source code is.
    ///
    /// In a struct, or in a tuple whose type is given, it applies only to the fields whose types
    /// are not data.
    ///
    /// ```no_run
    /// # use fks_build::*;
    /// // operators.json has {"+": "Op::Plus", "-": "Op::Minus"}
    /// Builder::from_file("operators.json").values_as_code().compile("operators")?;
    /// # Ok::<(), Error>(())
    /// ```
    pub fn values_as_code(mut self) -> Self {
        self.settings.values_as_code = true;
        self
    }

    /// Stores the values in a few literals, with equal ones once and no relocation. They must be
    /// strings, byte strings, numbers, or lists of strings or of numbers.
    ///
    /// The table is an `fks::PackedMap`, whose `get` gives a `&'static str`, a `&'static [T]` or an
    /// `fks::StrList`. Numbers stay in an ordinary map, which compiles sooner.
    ///
    /// ```
    /// # use fks_build::*;
    /// let source = Builder::new().entry("de", r#""Germany""#).packed().source()?;
    /// assert!(source.contains("fks::PackedMap<"));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn packed(mut self) -> Self {
        self.settings.table.packed = true;
        self
    }

    /// What to do when a key is repeated. By default that is an error.
    ///
    /// ```
    /// # use fks_build::*;
    /// let types = Builder::new().entries([("text", 1u8), ("image", 2), ("text", 3)]);
    /// let source = types.duplicates(Duplicates::Collect).source()?;
    /// assert!(source.contains("&[1, 3]"));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn duplicates(mut self, duplicates: Duplicates) -> Self {
        self.settings.duplicates = duplicates;
        self
    }

    /// Makes `A` to `Z` equal `a` to `z`.
    ///
    /// ```
    /// # use fks_build::*;
    /// let keywords = Builder::new().key("select").ignore_ascii_case();
    /// assert!(keywords.key("SELECT").source().is_err()); // The two are one key.
    /// # Ok::<(), Error>(())
    /// ```
    pub fn ignore_ascii_case(mut self) -> Self {
        self.settings.table.case = Case::IgnoreAscii;
        self
    }

    /// Compares strings under Unicode's full case folding. Needs the `unicode` feature of both
    /// this crate and `fks`, and is not for standalone code or enums.
    ///
    /// ```
    /// # use fks_build::*;
    /// let streets = Builder::new().key("Straße").ignore_case();
    /// assert!(streets.key("STRASSE").source().is_err()); // The two are one key.
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg(feature = "unicode")]
    pub fn ignore_case(mut self) -> Self {
        self.settings.table.case = Case::IgnoreUnicode;
        self
    }
}

/// The layout.
impl Builder {
    /// How keys are placed.
    ///
    /// The same keys and options give the same table as in the macros of `fks`.
    ///
    /// ```no_run
    /// # use fks_build::*;
    /// Builder::from_file("words.txt").layout(Layout::Compact).compile("words")?;
    /// # Ok::<(), Error>(())
    /// ```
    pub fn layout(mut self, layout: Layout) -> Self {
        self.settings.table.layout = layout.in_core();
        self
    }

    /// Makes an `fks::Filter`, which stores no keys but `bits` bits of each key's hash, from 0 to
    /// 32. The module gets `may_contain`, whose **yes can be false**: one in 2^`bits` of all other
    /// keys gets one. With values it gets `get_probable`, and with no values and 0 bits `index`.
    ///
    /// ```
    /// # use fks_build::*;
    /// let source = Builder::new().keys(["123456", "qwerty"]).filter(16).source()?;
    /// assert!(source.contains("fn may_contain"));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn filter(mut self, bits: u32) -> Self {
        self.settings.table.filter = Some(bits);
        self
    }

    /// Where the search for a layout starts. The default is 0.
    pub fn seed(mut self, seed: u64) -> Self {
        self.settings.table.seed = seed;
        self
    }

    /// Tunes [`Layout::Dense`]: the keys for each bucket.
    pub fn load(mut self, load: f64) -> Self {
        self.settings.table.load = Some(load);
        self
    }

    /// Tunes [`Layout::Dense`]: a bucket of up to this many keys gets as many slots as keys, and
    /// a larger one the square.
    pub fn threshold(mut self, threshold: u32) -> Self {
        self.settings.table.threshold = Some(threshold);
        self
    }

    /// Tunes [`Layout::Classic`]: a bucket of b keys gets αb² slots.
    pub fn alpha(mut self, alpha: f64) -> Self {
        self.settings.table.alpha = Some(alpha);
        self
    }

    /// Tunes [`Layout::Classic`]: the first level is redrawn until Σb² < βn.
    pub fn beta(mut self, beta: f64) -> Self {
        self.settings.table.beta = Some(beta);
        self
    }

    /// Tunes [`Layout::Classic`]: there are γn buckets.
    pub fn gamma(mut self, gamma: f64) -> Self {
        self.settings.table.gamma = Some(gamma);
        self
    }
}

/// The generated code.
impl Builder {
    /// Writes code that carries its own copy of the lookup, and depends on no crate. It is the
    /// form to commit, because no upgrade of fks can affect it. It is `no_std`, has no `unsafe`,
    /// and is left unchanged by rustfmt.
    ///
    /// | Table | Items |
    /// |---|---|
    /// | Any | `LEN`, `contains`, `get_index`, `key_at` |
    /// | A map | `get`, and `get_or` for values that are `Copy` |
    /// | `&str` keys | `contains_bytes`; in a map `get_bytes`, `get_bytes_or` |
    /// | `&str` or `&[u8]` keys | `contains_span`, `longest_prefix`; in a map `get_span`, `get_span_or` |
    /// | [Ranges](Self::ranges) | Only `contains`; in a map `get`, `get_or`; in a set of `char` or `u8` `run_len` |
    /// | [A filter](Self::filter) | Only `LEN` and the filter's own lookups |
    ///
    /// Few programs call every one of these, so the file allows `dead_code`, and `unreachable_pub`
    /// too unless the [`visibility`](Self::visibility) is narrower than `pub`.
    ///
    /// ```
    /// # use fks_build::*;
    /// let source = Builder::new().keys(["if", "else"]).standalone().source()?;
    /// assert!(source.contains("fn longest_prefix"));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn standalone(mut self) -> Self {
        self.settings.standalone = true;
        self
    }

    /// Writes an enum of this name, with a variant for each key and the items of
    /// `#[derive(fks::Keywords)]`. It depends on no crate, and derives `Clone`, `Copy`, `Debug`,
    /// `PartialEq`, `Eq`, `PartialOrd`, `Ord` and `Hash`.
    ///
    /// | Key | Variant |
    /// |---|---|
    /// | `select`, `END_IF`, `not in`, `typeOf` | `Select`, `EndIf`, `NotIn`, `TypeOf` |
    /// | `+`, `<<=`, `c++`, `_Bool` | `Plus`, `LtLtEq`, `CPlusPlus`, `UnderscoreBool` |
    /// | `self`, `Self`, `2d`, the empty key | `SelfValue`, `SelfType`, `_2d`, `Empty` |
    ///
    /// Two keys that would get one name are an error. So is a symbol outside ASCII, and a letter
    /// that is newer than the compiler that built this crate. If there are values, they name the
    /// variants instead. Keys with the same value are then one variant, which displays as the first.
    ///
    /// ```
    /// # use fks_build::*;
    /// let words = Builder::new().entries([("fn", "Function"), ("func", "Function")]);
    /// assert!(words.enum_name("Word").source()?.contains("pub enum Word"));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn enum_name(mut self, name: &str) -> Self {
        self.settings.enum_name = Some(name.to_owned());
        self
    }

    /// The name of the table's item. The default is `TABLE`.
    ///
    /// ```
    /// # use fks_build::*;
    /// let source = Builder::new().key("if").table_name("JAVA").source()?;
    /// assert!(source.contains("pub static JAVA"));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn table_name(mut self, name: &str) -> Self {
        self.settings.table_name = Some(name.to_owned());
        self
    }

    /// Goes before the name of each function: `java_` gives `java_contains`.
    ///
    /// With [`table_name`](Self::table_name), it lets several tables share a module.
    ///
    /// ```
    /// # use fks_build::*;
    /// let source = Builder::new().key("if").prefix("java_").source()?;
    /// assert!(source.contains("pub fn java_contains"));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn prefix(mut self, prefix: &str) -> Self {
        self.settings.prefix = Some(prefix.to_owned());
        self
    }

    /// The visibility of the items, such as `pub(crate)`, or `""` for private. The default is `pub`.
    ///
    /// ```
    /// # use fks_build::*;
    /// let source = Builder::new().key("if").visibility("pub(crate)").source()?;
    /// assert!(source.contains("pub(crate) static TABLE"));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn visibility(mut self, visibility: &str) -> Self {
        self.settings.visibility = Some(visibility.to_owned());
        self
    }

    /// The doc comment of the table's item or of the enum, without `///`. It may have many lines.
    ///
    /// ```
    /// # use fks_build::*;
    /// let source = Builder::new().key("if").doc("The keywords.").source()?;
    /// assert!(source.contains("/// The keywords."));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn doc(mut self, text: &str) -> Self {
        self.settings.set_doc(text);
        self
    }

    /// Adds traits for the enum to derive, as in `"serde::Serialize, serde::Deserialize"`.
    ///
    /// ```
    /// # use fks_build::*;
    /// let source = Builder::new().key("if").enum_name("Word").derive("serde::Serialize").source()?;
    /// assert!(source.contains("serde::Serialize"));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn derive(mut self, traits: &str) -> Self {
        self.settings.derives.push(traits.to_owned());
        self
    }

    /// Leaves these items out of the enum, so that you can write your own: `"from_keyword_prefix"`,
    /// or `"Display, as_str"`. They have the names that `without(..)` takes in the derive.
    ///
    /// ```
    /// # use fks_build::*;
    /// let words = Builder::new().key("if").enum_name("Word").without("from_keyword_prefix");
    /// assert!(!words.source()?.contains("fn from_keyword_prefix"));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn without(mut self, items: &str) -> Self {
        self.settings.without.push(items.to_owned());
        self
    }

    /// Adds an attribute to the table's item or to the enum, as in `"#[repr(u8)]"` or
    /// `"repr(u8)"`. Needs the `expressions` feature.
    ///
    /// ```
    /// # use fks_build::*;
    /// let source = Builder::new().key("if").enum_name("Word").attribute("repr(u8)").source()?;
    /// assert!(source.contains("#[repr(u8)]"));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn attribute(mut self, attribute: &str) -> Self {
        self.settings.attributes.push(attribute.to_owned());
        self
    }

    /// Writes only the table's item, and none of the functions beside it, such as `contains`.
    ///
    /// It is not for standalone code or enums.
    ///
    /// ```
    /// # use fks_build::*;
    /// let source = Builder::new().key("if").without_functions().source()?;
    /// assert!(!source.contains("pub fn contains"));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn without_functions(mut self) -> Self {
        self.settings.without_functions = true;
        self
    }

    /// The path to the `fks` crate, for code that is not included by `fks::include_table!`.
    ///
    /// ```
    /// # use fks_build::*;
    /// let source = Builder::new().key("if").crate_path("::tables").source()?;
    /// assert!(source.contains("::tables::Set<"));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn crate_path(mut self, path: &str) -> Self {
        self.settings.crate_path = Some(path.to_owned());
        self
    }
}
