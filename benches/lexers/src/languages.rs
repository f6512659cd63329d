//! What the lexers need to know of a language. The build script writes a module for each.

use std::ops::Range;

use fks::ByteClasses;
use logos::{Lexer, Logos};

use crate::ends;
use crate::tables::Tables;
use crate::token::{COMMENT, Kind, NAME, NUMBER, OTHER, QUOTED};

pub(crate) use {java::Syntax as Java, javascript::Syntax as JavaScript};
pub(crate) use {rust::Syntax as Rust, sql::Syntax as Sql};

/// The keywords, operators and bytes of a language, in each library's form.
pub(crate) trait Language: 'static {
    const NAME: &str;
    const CLASSES: ByteClasses;
    const TABLES: &Tables;
    const OPERATORS: &[(&str, Kind)];
    /// Whether the lexers that are pulled hold names to XID_Continue.
    const UNICODE_NAMES: bool;
    type LogosWord: LogosKind;
    type LogosToken: LogosKind;

    /// The kind and the end of the token that starts with the punctuation at `start`.
    fn punctuation(source: &[u8], start: usize) -> (Kind, usize);

    /// The length of the word that `text` starts with, by `run_len`.
    fn word_len(text: &str) -> usize;

    fn by_fks(source: &[u8], span: Range<usize>, default: Kind) -> Kind;
    fn by_hashify(word: &str) -> Kind;
    fn by_match(word: &str) -> Kind;
    fn by_phf(word: &str) -> Kind;

    /// The length and the kind of the longest operator that `text` starts with.
    fn operator_by_fks(text: &str) -> Option<(usize, Kind)>;
    fn operator_by_match(text: &str) -> Option<(usize, Kind)>;
}

/// An enum of logos.
pub(crate) trait LogosKind: for<'a> Logos<'a, Source = [u8], Extras = ()> {
    fn kind(self) -> Kind;
}

/// Has logos take the token that it has begun up to its `end`.
#[inline(always)]
fn bump<T: LogosKind>(lexer: &mut Lexer<T>, end: fn(&[u8], usize) -> usize) {
    let opener = lexer.span();
    lexer.bump(end(lexer.source(), opener.start) - opener.end);
}

/// Implements the traits with the tables and the enums beside it.
macro_rules! language {
    (@logos $($name:ident)*) => {$(
        impl LogosKind for $name {
            #[inline(always)]
            fn kind(self) -> Kind {
                self as Kind
            }
        }
    )*};
    (@peers $($name:ident)*) => {$(
        #[inline(always)]
        fn $name(word: &str) -> Kind {
            $name(word)
        }
    )*};
    (
        $name:literal, $word_bytes:literal, $operators:expr, $openers:expr,
        |$source:ident, $start:ident| $punctuation:block
    ) => {
        pub(crate) struct Syntax;

        language!(@logos Word Token);

        impl Language for Syntax {
            const NAME: &str = $name;
            const CLASSES: ByteClasses = ByteClasses::new().with_word_bytes($word_bytes);
            const TABLES: &Tables = &Tables::new($word_bytes, Self::OPERATORS, &$openers);
            const OPERATORS: &[(&str, Kind)] = &$operators;
            const UNICODE_NAMES: bool = UNICODE_NAMES;
            type LogosWord = Word;
            type LogosToken = Token;

            #[inline(always)]
            fn punctuation($source: &[u8], $start: usize) -> (Kind, usize) $punctuation

            #[inline(always)]
            fn word_len(text: &str) -> usize {
                WORD.run_len(text)
            }

            #[inline(always)]
            fn by_fks(source: &[u8], span: Range<usize>, default: Kind) -> Kind {
                FKS.get_span_or(source, span, default)
            }

            language!(@peers by_hashify by_match by_phf);

            #[inline(always)]
            fn operator_by_fks(text: &str) -> Option<(usize, Kind)> {
                OPERATORS.longest_prefix(text).map(|(length, &kind)| (length, kind))
            }

            #[inline(always)]
            fn operator_by_match(text: &str) -> Option<(usize, Kind)> {
                operator_by_match(text.as_bytes())
            }
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/languages.rs"));
