//! The loops that are timed. Each is compiled anew around each lookup.

use std::hint::black_box;
use std::ops::Range;

/// A loop around one lookup. It returns a checksum of the answers.
pub type Loop<Q> = Box<dyn Fn(&Q) -> u64>;

/// One way to look numbers up, and its name.
pub type NumberContender = (&'static str, Loop<crate::numbers::Numbers>);

/// One way to look strings up.
pub struct Contender {
    /// Ours start with `fks`. The name of one that only says hit or miss ends with `contains`.
    pub name: &'static str,
    /// The lookups alone.
    pub bare: Loop<Words>,
    /// The lookups inside a scanning lexer.
    pub lexer: Loop<Words>,
}

/// One order of queries, in three forms.
pub struct Words {
    /// The words, with a space after each.
    pub source: &'static str,
    /// Each word.
    pub words: Vec<&'static str>,
    /// Where each is in the source.
    pub spans: Vec<Range<usize>>,
}

impl Words {
    /// Splits `source`, which then lasts for the rest of the run.
    pub fn new(source: String) -> Self {
        let source = source.leak();
        let mut spans = Vec::new();
        scan(source, |span: Range<usize>| {
            spans.push(span);
            0
        });
        Self {
            source,
            words: spans.iter().map(|span| &source[span.clone()]).collect(),
            spans,
        }
    }
}

/// A [`Contender`] from a lookup of `|word|` or of `|source, span|` that gives a `u32`.
#[macro_export]
macro_rules! contender {
    ($name:expr, |$word:ident| $lookup:expr) => {
        $crate::contender!(@loops $name, queries,
            $crate::loops::each(&queries.words, #[inline(always)] |&$word| $lookup),
            $crate::loops::scan(queries.source, #[inline(always)] |span| {
                let $word: &str = &queries.source[span];
                $lookup
            }))
    };
    ($name:expr, |$source:ident, $span:ident| $lookup:expr) => {
        $crate::contender!(@loops $name, queries,
            {
                let $source: &str = queries.source;
                $crate::loops::each(&queries.spans, #[inline(always)] |span| {
                    let $span: ::std::ops::Range<usize> = span.clone();
                    $lookup
                })
            },
            {
                let $source: &str = queries.source;
                $crate::loops::scan($source, #[inline(always)] |$span| $lookup)
            })
    };
    (@loops $name:expr, $queries:ident, $bare:expr, $lexer:expr) => {
        $crate::loops::Contender {
            name: $name,
            bare: Box::new(move |$queries: &$crate::loops::Words| $bare),
            lexer: Box::new(move |$queries: &$crate::loops::Words| $lexer),
        }
    };
}

/// A [`NumberContender`] over one field of [`Numbers`](crate::numbers::Numbers).
#[macro_export]
macro_rules! number_contender {
    ($name:expr, $field:ident, |$key:ident| $lookup:expr) => {
        (
            $name,
            Box::new(move |queries: &$crate::numbers::Numbers| {
                $crate::loops::each(
                    &queries.$field,
                    #[inline(always)]
                    |&$key| $lookup,
                )
            }) as $crate::loops::Loop<$crate::numbers::Numbers>,
        )
    };
}

/// `match` on the outcome of a lookup, with a call in each arm, so that there must be a branch.
#[inline(always)]
pub fn call_either(outcome: Option<&u32>) -> u32 {
    #[inline(never)]
    fn on_hit(value: u32) -> u32 {
        black_box(value)
    }
    #[inline(never)]
    fn on_miss() -> u32 {
        black_box(0)
    }
    match outcome {
        Some(&value) => on_hit(value),
        None => on_miss(),
    }
}

/// Looks each query up.
#[inline(always)]
pub fn each<Q>(queries: &[Q], lookup: impl Fn(&Q) -> u32) -> u64 {
    let mut sum: u64 = 0;
    for query in queries {
        sum = checksum(sum, lookup(query));
    }
    sum
}

/// Finds each word of `source` a byte at a time, and looks it up.
#[inline(always)]
pub fn scan(source: &str, mut lookup: impl FnMut(Range<usize>) -> u32) -> u64 {
    let bytes = source.as_bytes();
    let (mut sum, mut at): (u64, usize) = (0, 0);
    while at < bytes.len() {
        let start = at;
        while at < bytes.len() && bytes[at] > b' ' {
            at += 1;
        }
        if at > start {
            sum = checksum(sum, lookup(start..at));
        }
        at += 1;
    }
    sum
}

/// Depends on every answer and on their order.
#[inline(always)]
fn checksum(sum: u64, answer: u32) -> u64 {
    sum.wrapping_mul(3).wrapping_add(u64::from(answer))
}
