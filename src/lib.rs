//! Perfect-hash sets and maps, made at compile time. A lookup is a few dozen instructions with no
//! loop and no allocation.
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
//! assert_eq!(KEYWORDS.get_span_or("if x", 0..2, Token::Identifier), Token::If);
//! ```
//!
//! | For | Use |
//! |---|---|
//! | Keys in the source | [`fks_set!`], [`fks_map!`] |
//! | Ranges as keys, and classes of characters | [`RangeSet`], [`RangeMap`] |
//! | A `match` on a string | [`fks_match!`] |
//! | An enum of keywords | [`derive@Keywords`] |
//! | Keys in a file | the crate `fks-build`, and [`include_table!`] |
//! | The words and tokens of a source text | [`words`], [`Scanner`] |
//! | A large table of text, in few bytes | [`PackedMap`], and `#![layout = "compact"]` |
//! | A list too large to keep, where a yes may be false | [`Filter`] |
//! | Keys known only at run time | `DynamicMap`, with the feature `alloc` |
//!
//! The crate is `no_std`. The feature `unicode` adds the option `#![ignore_case]`, and `serde`
//! implements `Serialize`. The feature `simd` speeds scanning up with vector instructions, and
//! needs Rust 1.90.

#![no_std]
#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;

mod constants;
#[cfg(feature = "alloc")]
pub mod dynamic;
pub mod filter;
mod integers;
mod iter;
mod key;
mod macros;
#[cfg(doctest)]
mod manual;
pub mod map;
pub mod packed;
mod ranges;
mod scan;
#[cfg(feature = "serde")]
mod serialize;
pub mod set;
mod strings;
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

/// Gives an enum its keywords, in both directions.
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
/// assert_eq!(Keyword::from_keyword_or("x", Keyword::Identifier), Keyword::Identifier);
/// assert_eq!("if".parse(), Ok(Keyword::If));
/// assert_eq!(Keyword::SelfType.to_string(), "Self");
/// ```
///
/// | Attribute | On | Meaning |
/// |---|---|---|
/// | `rename_all = "rule"` | enum | Spells the variants by one of serde's rules. |
/// | `acronyms` | enum | Makes that rule read `HTTPProxy` as two words. |
/// | `prefix = "--"` | enum | Goes before every spelling and alias. |
/// | `without(Display, as_str)` | enum | Leaves out these items. |
/// | `error = Name` | enum | Declares the error of `FromStr` beside the enum. |
/// | `ignore_ascii_case`, `ignore_case`, `layout`, `seed` | enum | As in [`fks_set!`]. |
/// | `rename = "word"` | variant | Its spelling. |
/// | `alias = "word"` | variant | One more word for it. May be repeated. |
/// | `skip` | variant | No word is this variant. It may have fields. |
/// | `other` | variant | Its one field holds any unknown word, so `FromStr` cannot fail. |
///
/// | Item | Gives |
/// |---|---|
/// | `from_keyword(&str)`, `from_keyword_bytes(&[u8])`, `from_keyword_span(source, range)` | `Option<Self>` |
/// | the same with `_or` and a default | `Self`, chosen with no branch |
/// | `from_keyword_prefix(rest)` | The length and the variant of the longest keyword at the start |
/// | `as_str(&self)`, `Display` | The spelling, or the word in the `other` variant |
/// | `FromStr` | `from_keyword` as a `Result`; `From<&str>` in its place if `other` holds a `&str` |
/// | `VARIANTS`, `KEYWORDS` | The variants with no fields; those that a keyword gives |
pub use fks_macros::Keywords;
