//! The lexers that hand out one token for each call of a function that is not inlined, as most
//! published lexers do.
//!
//! In a language with `UNICODE_NAMES`, a word is a run of XID_Continue, and any other character
//! outside ASCII is a token of its own.

use fks::{RangeSet, Scanner, fks_set};
use logos::Lexer;

use crate::languages::{Language, LogosKind};
use crate::peers::word;
use crate::tables::Class;
use crate::token::{Kind, NAME, NUMBER, OTHER, Sink, Token};

const SPACE: RangeSet<u8> = fks_set![b'\t'..=b'\n', b'\x0c'..=b'\r', b' '];

/// Ours, on `run_len`. With `BY_TABLE`, lone punctuation takes its kind from a table.
pub fn by_runs<L: Language, S: Sink, const BY_TABLE: bool>(text: &str, sink: S) -> S {
    pull((text, 0), sink, |(text, position)| {
        let source = text.as_bytes();
        let mut start = after_one_space(source, *position);
        let mut first = *source.get(start)?;
        if L::TABLES.classes[usize::from(first)] == Class::Space {
            start += SPACE.run_len(&source[start..]);
            first = *source.get(start)?;
        }
        let is_lone = |&next| !L::TABLES.may_go_on(first, next);
        let (kind, end) = match L::TABLES.classes[usize::from(first)] {
            Class::Punctuation if BY_TABLE && source.get(start + 1).is_some_and(is_lone) => {
                (L::TABLES.kinds[usize::from(first)], start + 1)
            }
            class => token::<L>(text, start, class),
        };
        *position = end;
        Some((kind, start..end))
    })
}

/// Most tokens follow one space or none, and no predictor can tell which. This takes no branch on it.
#[inline(always)]
fn after_one_space(source: &[u8], position: usize) -> usize {
    position + usize::from(source.get(position) == Some(&b' '))
}

#[inline(always)]
fn token<L: Language>(text: &str, start: usize, class: Class) -> (Kind, usize) {
    let source = text.as_bytes();
    if !class.is_word() {
        return L::punctuation(source, start);
    }
    let end = start + L::word_len(&text[start..]);
    match class {
        Class::Digit => (NUMBER, L::TABLES.number_end(source, end)),
        _ if L::UNICODE_NAMES && end == start => other_character(text, start),
        _ => (L::by_fks(source, start..end, NAME), end),
    }
}

/// Ours, on a `Scanner` that is kept between the calls. It knows no Unicode.
pub fn by_scanner<L: Language, S: Sink>(text: &str, sink: S) -> S {
    let scanner = Scanner::with_classes(text, L::CLASSES);
    pull((text.as_bytes(), scanner), sink, |(source, scanner)| {
        let span = scanner.next()?;
        let (kind, end) = match L::TABLES.classes[usize::from(source[span.start])] {
            Class::Letter => (L::by_fks(source, span.clone(), NAME), span.end),
            Class::Digit => (NUMBER, L::TABLES.number_end(source, span.end)),
            Class::Space | Class::Punctuation => L::punctuation(source, span.start),
        };
        if end != span.end {
            scanner.seek(end);
        }
        Some((kind, span.start..end))
    })
}

/// A peer's `lookup` behind a loop over bytes. With `BY_TABLE` it saves branches as ours does: lone
/// punctuation takes its kind from a table, and one space is passed with no branch.
#[inline(always)]
pub fn by_bytes<L: Language, S: Sink, const BY_TABLE: bool>(
    text: &str,
    sink: S,
    lookup: impl Fn(&str) -> Kind,
) -> S {
    pull((text, 0), sink, |(text, position)| {
        let source = text.as_bytes();
        let start = match BY_TABLE {
            true => after_one_space(source, *position),
            false => *position,
        };
        let start = L::TABLES.run_end(source, start, |class| class == Class::Space);
        let first = *source.get(start)?;
        let is_lone = |&next| !L::TABLES.may_go_on(first, next);
        let (kind, end) = match L::TABLES.classes[usize::from(first)] {
            Class::Letter => match word_end::<L>(text, start) {
                end if L::UNICODE_NAMES && end == start => other_character(text, start),
                end => (lookup(word(text, start..end)), end),
            },
            Class::Digit => (
                NUMBER,
                L::TABLES.number_end(source, word_end::<L>(text, start)),
            ),
            _ if BY_TABLE && source.get(start + 1).is_some_and(is_lone) => {
                (L::TABLES.kinds[usize::from(first)], start + 1)
            }
            _ => L::punctuation(source, start),
        };
        *position = end;
        Some((kind, start..end))
    })
}

/// The peers take ASCII from a table, and ask unicode-ident only about other characters.
#[inline(always)]
fn word_end<L: Language>(text: &str, start: usize) -> usize {
    const ASCII_WORD: [bool; 256] = {
        let (mut table, mut byte) = ([false; 256], 0u8);
        while byte.is_ascii() {
            table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
            byte += 1;
        }
        table
    };
    let (source, mut end) = (text.as_bytes(), start);
    if !L::UNICODE_NAMES {
        return L::TABLES.word_end(source, start + 1);
    }
    while end < source.len() && ASCII_WORD[usize::from(source[end])] {
        end += 1;
    }
    if source.get(end).is_none_or(u8::is_ascii) {
        return end;
    }
    let rest = text[end..].trim_start_matches(unicode_ident::is_xid_continue);
    text.len() - rest.len()
}

/// It knows no Unicode.
pub fn by_logos<T: LogosKind, S: Sink>(text: &str, sink: S) -> S {
    pull(Lexer::<T>::new(text.as_bytes()), sink, |lexer| {
        Some((lexer.next()?.map_or(OTHER, T::kind), lexer.span()))
    })
}

#[cold]
fn other_character(text: &str, start: usize) -> (Kind, usize) {
    (
        OTHER,
        start + text[start..].chars().next().map_or(1, char::len_utf8),
    )
}

/// Calls `next` for each token. The lexer's state is hidden from the optimiser, as that of a struct
/// in another crate is.
#[inline(always)]
fn pull<T, S: Sink>(mut lexer: T, mut sink: S, next: impl Fn(&mut T) -> Option<Token>) -> S {
    #[inline(never)]
    fn next_token<T>(lexer: &mut T, next: &impl Fn(&mut T) -> Option<Token>) -> Option<Token> {
        next(lexer)
    }
    let lexer = std::hint::black_box(&mut lexer);
    while let Some((kind, span)) = next_token(lexer, &next) {
        sink.push(kind, span);
    }
    sink
}
