//! Perfect-hash sets and maps, made at compile time. A lookup hashes the query, and compares it
//! with the one key that could match. There is no allocation, no `std` and no `unsafe`.
//!
//! ```
//! #[derive(Clone, Copy, Debug, PartialEq)]
//! enum Token { If, Fn, Identifier }
//!
//! static KEYWORDS: fks::Map<&str, Token> = fks::fks_map! {
//!     "if" => Token::If,
//!     "fn" | "func" => Token::Fn,
//! };
//!
//! assert_eq!(KEYWORDS.get("func"), Some(&Token::Fn));
//! assert_eq!(KEYWORDS.get_or("x", Token::Identifier), Token::Identifier);
//! assert_eq!(KEYWORDS.keys().collect::<Vec<_>>(), ["if", "fn", "func"]);
//! ```
//!
//! # Writing a table
//!
//! | You have | Use |
//! |---|---|
//! | Keys that you type, as literals or constants | [`fks_set!`], [`fks_map!`] |
//! | Ranges as keys, such as classes of characters | The same macros, which then make a [`RangeSet`] or a [`RangeMap`] |
//! | A `match` on strings whose arms run code | [`fks_match!`] |
//! | An enum whose variants are the words | [`#[derive(Keywords)]`](derive@Keywords) |
//! | A file, or keys that a program computes | The crate `fks-build` in a build script, and [`include_table!`] |
//! | A file, and no wish for a dependency | The command `fks generate`, whose output you commit |
//! | Keys known only at run time | `DynamicMap`, with the feature `alloc` |
//!
//! Keys are strings, integers, characters and [more](Key). Options stand before the first key.
//!
//! ```
//! use fks::{Map, RangeSet, Set, fks_map, fks_set};
//!
//! const HTTPS: u16 = 443;
//!
//! static SCHEMES: Map<u16, &str> = fks_map! { 80 | 8080 => "http", HTTPS => "https" };
//! static HEADERS: Set<&str> = fks_set![#![ignore_ascii_case] "Host", "Accept"];
//! static HEX: RangeSet<char> = fks_set!['0'..='9', 'a'..='f'];
//!
//! assert_eq!(SCHEMES[&443], "https");
//! assert_eq!(HEADERS.get_key("HOST"), Some("Host"));
//! assert!(HEX.contains(&'c'));
//! ```
//!
//! # Looking a key up
//!
//! | You have | Call |
//! |---|---|
//! | A key | [`Set::contains`], [`Map::get`] |
//! | A key, and a value for a miss | [`Map::get_or`], which never branches on hit or miss |
//! | Bytes, and a table of strings | [`Set::contains_bytes`], [`Map::get_bytes`] |
//! | A range of a source text | [`Map::get_span_or`] |
//! | A text that starts with a key of unknown length | [`Map::longest_prefix`] |
//! | A `const` context | [`Set::contains_const`], [`Map::get_const`] |
//!
//! A lexer finds the end of a word with [`RangeSet::run_len`], or all the words of a file with
//! [`words`] or [`Scanner`], and looks each up where it lies:
//!
//! ```
//! const LETTERS: fks::RangeSet<char> = fks::fks_set!['a'..='z'];
//! const ARITY: fks::Map<&str, u8> = fks::fks_map! { "sin" => 1, "max" => 2 };
//!
//! let source = "max(a, b)";
//! let end = LETTERS.run_len(source);
//! assert_eq!(ARITY.get_span_or(source, 0..end, 0), 2);
//! ```
//!
//! # In a `const` context
//!
//! A `const fn` cannot go through a trait, so tables of `&str`, `&[u8]`, integers and `char` have
//! lookups whose names end in `_const`.
//!
//! ```
//! const UNITS: fks::Map<&str, u32> = fks::fks_map! { "s" => 1, "min" => 60 };
//! const PORTS: fks::Set<u16> = fks::fks_set![80, 443];
//!
//! const MINUTE: u32 = *UNITS.get_const("min").unwrap();
//! const SECURE: Option<usize> = PORTS.get_index_const(&443);
//! const _: () = assert!(PORTS.contains_const(&80) && !UNITS.contains_key_const("h"));
//!
//! assert_eq!((MINUTE, SECURE), (60, Some(1)));
//! ```
//!
//! # Storing a large table
//!
//! | What matters | Use | Its price |
//! |---|---|---|
//! | The fastest lookup | The default | For each string a record of 16 bytes, beside the text and the index; more where long keys are common or case is ignored |
//! | Many values that are strings or lists | [`#![packed]`](PackedMap) | No tuples, structs or other expressions as values |
//! | The fewest bytes, with exact answers | [`#![layout = "compact"]`](fks_set#options) | Slower lookups |
//! | A list too large to keep | [`#![filter = 8]`](Filter) | A yes can be false, and the keys cannot be listed |
//!
//! The command `fks explain FILE` shows where a table's bytes go, and names any option that would
//! save many.
//!
//! # `static` or `const`
//!
//! Either works anywhere, and neither copies the table's arrays. A `const` is the faster outside
//! its own module: through a `static`, a lookup there costs one call, and another crate's span
//! lookups must also read the table's parameters.
//!
//! # Features
//!
//! None is on by default. The crate is `no_std` with any of them.
//!
//! | Feature | Adds | Needs |
//! |---|---|---|
//! | `alloc` | `DynamicMap` | An allocator |
//! | `serde` | `Serialize` for the tables | The crate `serde` |
//! | `simd` | Vector instructions in `run_len`, [`words`] and [`Scanner`] | The crate `wide`, and Rust 1.90 |
//! | `unicode` | The option `ignore_case` | |
//!
//! The folder `docs` of this crate has the manual: how to write a lexer, to move from phf and to
//! read a file, and in `performance.md` the measurements.

#![no_std]
#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;

// Rustdoc lists methods in the order of their modules, so those that most users want come first.
pub mod map;
pub mod set;
mod strings;

mod const_lookups;
mod constants;
#[cfg(feature = "alloc")]
pub mod dynamic;
pub mod filter;
mod iter;
mod key;
mod macros;
#[cfg(doctest)]
mod manual;
pub mod packed;
mod ranges;
mod scan;
#[cfg(feature = "serde")]
mod serialize;
mod subject;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

#[cfg(feature = "alloc")]
#[doc(inline)]
pub use dynamic::DynamicMap;
#[doc(inline)]
pub use filter::Filter;
pub use key::{CustomKey, Key};
#[doc(inline)]
pub use map::Map;
#[doc(inline)]
pub use packed::{PackedMap, StrList};
pub use ranges::{RangeKey, RangeMap, RangeSet};
pub use scan::{ByteClasses, Scanner, Words, words};
#[doc(inline)]
pub use set::Set;

/// Gives an enum its keywords, in both directions. The keywords are the variants with no fields.
///
/// ```
/// #[derive(fks::Keywords, Clone, Copy, Debug, PartialEq)]
/// #[fks(rename_all = "snake_case")]
/// enum Keyword {
///     If,
///     #[fks(rename = "Self", alias = "This")]
///     SelfType,
///     #[fks(skip)]
///     Identifier,
/// }
///
/// assert_eq!(Keyword::from_keyword("This"), Some(Keyword::SelfType));
/// assert_eq!(Keyword::from_keyword_span_or("if x", 3..4, Keyword::Identifier), Keyword::Identifier);
/// assert_eq!(Keyword::from_keyword_prefix("iffy"), Some((2, Keyword::If)));
/// assert_eq!("if".parse(), Ok(Keyword::If));
/// assert_eq!(Keyword::SelfType.to_string(), "Self");
/// assert_eq!(Keyword::KEYWORDS, [Keyword::If, Keyword::SelfType]);
/// ```
///
/// # Attributes
///
/// | In `#[fks(..)]` | On | Meaning |
/// |---|---|---|
/// | `rename_all = "rule"`, `acronyms` | The enum | Spells each variant [by a rule](#spelling). Without one, a variant is spelled as written. |
/// | `prefix = "--"` | The enum | Goes before every spelling and alias |
/// | `without(Display, as_str)` | The enum | Leaves out these [items](#items); may be repeated |
/// | `error = Name` | The enum | Declares the error of `FromStr` beside the enum, with the enum's visibility |
/// | Any [option](fks_set#options) but `packed`, `filter` and `ranges` | The enum | As for a table |
/// | `rename = "word"` | A variant | Its spelling |
/// | `alias = "word"` | A variant | One more word for it; may be repeated |
/// | `skip` | A variant | No word gives this variant. It may have fields, and still has a spelling. |
/// | `other` | A variant | It holds [any word that is no keyword](#unknown-words). |
///
/// Under `ignore_case` the derive carries only the foldings that lead to its keywords. It folds a
/// query into a buffer on the stack, as long as the longest keyword.
///
/// # Items
///
/// | Item | Gives |
/// |---|---|
/// | `from_keyword(word)`, `from_keyword_bytes(bytes)`, `from_keyword_span(source, range)` | `Option<Self>` |
/// | `from_keyword_or`, `from_keyword_bytes_or`, `from_keyword_span_or`, with a default last | `Self`, chosen with no branch |
/// | `from_keyword_prefix(rest)` | `Option<(usize, Self)>`: the length of the longest keyword at the start, and its variant |
/// | `as_str()`, which is `const`, and `Display` | The spelling |
/// | `FromStr` | `from_keyword` as a `Result`. The error is a unit struct that implements `Error`. |
/// | `VARIANTS` | Every variant with no fields, in order |
/// | `KEYWORDS` | The variants that a keyword gives |
///
/// `without` takes the names in this table. Use it where the enum has its own `Display`, `FromStr`
/// or `as_str`, which rustc reports as "conflicting implementations" or "duplicate definitions".
/// The items that stay never call the enum's own. A variant with the name of a method or a
/// constant, such as `KEYWORDS`, leaves that item out.
///
/// ```
/// #[derive(fks::Keywords, Debug, PartialEq)]
/// #[fks(rename_all = "lowercase", without(Display), error = NotAKeyword)]
/// enum Token<'a, N> {
///     If,
///     #[fks(skip)]
///     Name(&'a str),
///     #[fks(skip)]
///     Number { value: N },
/// }
///
/// let token = |word| Token::<f64>::from_keyword_or(word, Token::Name(word));
/// assert_eq!([token("if"), token("x")], [Token::If, Token::Name("x")]);
/// assert_eq!("x".parse::<Token<f64>>(), Err(NotAKeyword));
/// ```
///
/// # Spelling
///
/// The rules are serde's: `lowercase`, `UPPERCASE`, `PascalCase`, `camelCase`, `snake_case`,
/// `SCREAMING_SNAKE_CASE`, `kebab-case` and `SCREAMING-KEBAB-CASE`. Only ASCII letters change case.
/// Every capital starts a word, unless `acronyms` keeps a run of capitals together.
///
/// | Variant | `snake_case` | With `acronyms` | `camelCase` | With `acronyms` |
/// |---|---|---|---|---|
/// | `HTTPProxy` | `h_t_t_p_proxy` | `http_proxy` | `hTTPProxy` | `httpProxy` |
/// | `Utf8Error` | `utf8_error` | `utf8_error` | `utf8Error` | `utf8Error` |
///
/// # Unknown words
///
/// One variant with one field may be marked `other`. Then `FromStr` cannot fail, and its error is
/// `Infallible`. `Display` and `as_str` give the word back, so `as_str` borrows from the value and
/// is not `const`. The `from_keyword` methods still find only keywords.
///
/// ```
/// #[derive(fks::Keywords, Debug, PartialEq)]
/// #[fks(rename_all = "UPPERCASE")]
/// enum Method {
///     Get,
///     #[fks(other)]
///     Extension(String),
/// }
///
/// let Ok(method) = "PURGE".parse::<Method>();
/// assert_eq!(method, Method::Extension("PURGE".into()));
/// assert_eq!(method.as_str(), "PURGE");
/// assert_eq!(Method::from_keyword("PURGE"), None);
/// ```
///
/// The field is a `Cow<str>`, or any type with `From<&str>` and `AsRef<str>`. It may also be a
/// `&'a str`. `FromStr` cannot borrow, so such an enum gets `From<&'a str>` in its place, which
/// `without(From)` leaves out.
pub use fks_macros::Keywords;
