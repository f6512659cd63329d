//! Lists the lexers of each language.

use crate::languages::{Java, JavaScript, Language, Rust, Sql};
use crate::token::{Checksum, Kind, Token, prefix_checksum};
use crate::{ours, peers, pulled};

/// One lexer, compiled for each of two sinks.
pub struct Contender {
    /// Ours start with `fks`.
    pub name: &'static str,
    /// Adds the tokens of a source to a list, to be compared.
    pub list: fn(&str, Vec<Token>) -> Vec<Token>,
    /// Adds them to a checksum, to be timed.
    pub sum: fn(&str, Checksum) -> Checksum,
}

/// The lexers of one language. The first of each list is the one that the others are compared with.
pub struct Lexers {
    /// The language.
    pub name: &'static str,
    /// Those that give every word and its kind, in comments and strings too.
    pub words: Vec<Contender>,
    /// Those that give every token.
    pub tokens: Vec<Contender>,
    /// Those that give one token for each call.
    pub pulled: Vec<Contender>,
    /// The kinds that are operators.
    pub operator_kinds: Vec<Kind>,
    /// Ways to find the longest operator.
    pub operators: [OperatorSearch; 2],
}

/// A name, and a loop that searches at the start of each text and returns a checksum.
pub type OperatorSearch = (&'static str, fn(&[&str]) -> u64);

/// Those of every language.
pub fn all() -> [Lexers; 4] {
    [of::<Rust>(), of::<Java>(), of::<JavaScript>(), of::<Sql>()]
}

macro_rules! contender {
    ($name:literal, $lexer:expr $(, $lookup:path)?) => {
        Contender {
            name: $name,
            // The lists are not timed, so a pointer to the lookup will do, and compiles sooner.
            list: |source, sink| $lexer(source, sink $(, $lookup as fn(&str) -> _)?),
            sum: |source, sink| $lexer(source, sink $(, #[inline(always)] |word| $lookup(word))?),
        }
    };
}

macro_rules! operator_search {
    ($name:literal, $search:path) => {
        ($name, |texts| {
            prefix_checksum(
                texts,
                #[inline(always)]
                |text| $search(text).map(|(length, kind)| (length, kind.into())),
            )
        })
    };
}

fn pulled_lexers<L: Language>() -> Vec<Contender> {
    let mut lexers = vec![
        contender!("fks", pulled::by_runs::<L, _, true>),
        contender!("fks, plain", pulled::by_runs::<L, _, false>),
        contender!("hashify", pulled::by_bytes::<L, _, true>, L::by_hashify),
        contender!(
            "hashify, plain",
            pulled::by_bytes::<L, _, false>,
            L::by_hashify
        ),
        contender!("match", pulled::by_bytes::<L, _, true>, L::by_match),
        contender!("match, plain", pulled::by_bytes::<L, _, false>, L::by_match),
    ];
    if !L::UNICODE_NAMES {
        lexers.push(contender!("logos", pulled::by_logos::<L::LogosToken, _>));
        lexers.push(contender!("fks, Scanner", pulled::by_scanner::<L, _>));
    }
    lexers
}

fn of<L: Language>() -> Lexers {
    Lexers {
        name: L::NAME,
        words: vec![
            contender!("fks", ours::words::<L, _>),
            contender!("hashify", peers::words::<L, _>, L::by_hashify),
            contender!("match", peers::words::<L, _>, L::by_match),
            contender!("phf", peers::words::<L, _>, L::by_phf),
            contender!("logos", peers::logos::<L::LogosWord, _>),
        ],
        tokens: vec![
            contender!("fks", ours::tokens::<L, _>),
            contender!("fks, plain", ours::plain_tokens::<L, _>),
            contender!("hashify", peers::tokens::<L, _, true>, L::by_hashify),
            contender!(
                "hashify, plain",
                peers::tokens::<L, _, false>,
                L::by_hashify
            ),
            contender!("match", peers::tokens::<L, _, true>, L::by_match),
            contender!("match, plain", peers::tokens::<L, _, false>, L::by_match),
            contender!("phf", peers::tokens::<L, _, true>, L::by_phf),
            contender!("logos", peers::logos::<L::LogosToken, _>),
        ],
        pulled: pulled_lexers::<L>(),
        operator_kinds: L::OPERATORS.iter().map(|operator| operator.1).collect(),
        operators: [
            operator_search!("fks", L::operator_by_fks),
            operator_search!("match", L::operator_by_match),
        ],
    }
}
