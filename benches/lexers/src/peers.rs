//! The lexers that take a byte at a time: logos, and hand-written loops around a `lookup`.

use std::ops::Range;

use logos::Lexer;

use crate::languages::{Language, LogosKind};
use crate::tables::Class;
use crate::token::{Kind, NUMBER, OTHER, Sink};

pub fn logos<T: LogosKind, S: Sink>(source: &str, mut sink: S) -> S {
    let mut lexer = Lexer::<T>::new(source.as_bytes());
    while let Some(token) = lexer.next() {
        sink.push(token.map_or(OTHER, T::kind), lexer.span());
    }
    sink
}

#[inline(always)]
pub fn words<L: Language, S: Sink>(text: &str, mut sink: S, lookup: impl Fn(&str) -> Kind) -> S {
    let (source, mut end) = (text.as_bytes(), 0);
    loop {
        let start = L::TABLES.run_end(source, end, |class| !class.is_word());
        if start >= source.len() {
            return sink;
        }
        end = L::TABLES.word_end(source, start + 1);
        sink.push(lookup(word(text, start..end)), start..end);
    }
}

/// With `BY_TABLE`, lone punctuation takes its kind from a table, as in our lexer. Without, it goes
/// through the `match` on its byte.
#[inline(always)]
pub fn tokens<L: Language, S: Sink, const BY_TABLE: bool>(
    text: &str,
    mut sink: S,
    lookup: impl Fn(&str) -> Kind,
) -> S {
    let (source, mut end) = (text.as_bytes(), 0);
    loop {
        let start = L::TABLES.run_end(source, end, |class| class == Class::Space);
        let Some(&first) = source.get(start) else {
            return sink;
        };
        let class = L::TABLES.classes[usize::from(first)];
        let is_lone = |&next| !L::TABLES.may_go_on(first, next);
        let kind;
        if class == Class::Letter {
            end = L::TABLES.word_end(source, start + 1);
            kind = lookup(word(text, start..end));
        } else if class == Class::Digit {
            end = L::TABLES.number_end(source, L::TABLES.word_end(source, start + 1));
            kind = NUMBER;
        } else if BY_TABLE && source.get(start + 1).is_some_and(is_lone) {
            (kind, end) = (L::TABLES.kinds[usize::from(first)], start + 1);
        } else {
            (kind, end) = L::punctuation(source, start);
        }
        sink.push(kind, start..end);
    }
}

/// A run of word bytes, with none of the checks of slicing, which the fastest lexers leave out.
#[inline(always)]
pub fn word(text: &str, span: Range<usize>) -> &str {
    // SAFETY: the run is inside the text. It ends before an ASCII byte or with the text, and it
    // starts after an ASCII byte or with the text, since no token ends inside a character.
    unsafe { text.get_unchecked(span) }
}
