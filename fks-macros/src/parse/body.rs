//! Finds where the body of a match arm ends. One that is a block, or an `if`, a `match` or a loop,
//! needs no comma.

use proc_macro2::{Delimiter, TokenTree};

use super::expression::{self, Position};
use super::tokens::{
    group, is_punct, is_word, outer_attributes, starts_with_arrow, starts_with_pair, unwrapped,
};

/// The keywords that have an expression before their block.
const HEADED: [&str; 4] = ["for", "if", "match", "while"];

/// The keywords that have their block next.
const BARE: [&str; 4] = ["const", "loop", "try", "unsafe"];

/// How many tokens the body at the start takes, without its comma.
pub(super) fn length(tokens: &[TokenTree]) -> usize {
    block_like(tokens)
        .filter(|&end: &usize| starts_arm(&tokens[end..]))
        .unwrap_or_else(|| expression::length(tokens))
}

/// The length of the expression at the start, if it is of a kind that its last block ends.
fn block_like(tokens: &[TokenTree]) -> Option<usize> {
    let mut at: usize = outer_attributes(tokens).0.len();
    at += label(&tokens[at..]);
    match &tokens[at..] {
        [first, ..] if is_block(first) || is_any(first, &HEADED) => {}
        [first, second, ..] if is_any(first, &BARE) && is_block(second) => {}
        _ => return None,
    }
    // How many of `HEADED` still wait for their block.
    let mut open: usize = 0;
    let mut position: Position = Position::Operand;
    while at < tokens.len() && !is_punct(&tokens[at], ',') && !starts_with_arrow(&tokens[at..]) {
        if !is_block(&tokens[at]) {
            let is_binder: bool = position == Position::TypeStart;
            open += usize::from(is_any(&tokens[at], &HEADED) && !is_binder);
            let (taken, next): (usize, Position) = expression::step(&tokens[at..], position);
            (at, position) = (at + taken, next);
            continue;
        }
        if position != Position::Operand || may_lack_operand(&tokens[..at]) {
            open = open.saturating_sub(1);
        }
        (at, position) = (at + 1, Position::Operator);
        if open == 0 && !is_word(tokens.get(at)?, "else") {
            return Some(at);
        }
    }
    None
}

/// How many tokens the label at the start takes with its colon, if there is one.
fn label(tokens: &[TokenTree]) -> usize {
    match tokens {
        [quote, _, colon, ..] if is_punct(quote, '\'') && is_punct(colon, ':') => 3,
        [fragment, colon, ..]
            if group(fragment, Delimiter::None).is_some() && is_punct(colon, ':') =>
        {
            2
        }
        _ => 0,
    }
}

/// Whether the block after `tokens` is the keyword's, as in `for index in 0.. {}`.
fn may_lack_operand(tokens: &[TokenTree]) -> bool {
    match tokens {
        [.., word] if is_word(word, "break") => true,
        [.., word, quote, _] if is_word(word, "break") && is_punct(quote, '\'') => true,
        _ => starts_with_pair(&tokens[tokens.len().saturating_sub(2)..], '.', '.'),
    }
}

/// Whether the next arm starts here, and not more of the expression before.
fn starts_arm(tokens: &[TokenTree]) -> bool {
    let may_be_pattern: bool = match &tokens[0] {
        TokenTree::Literal(_) => true,
        TokenTree::Ident(word) => word != "as",
        TokenTree::Group(group) => group.delimiter() != Delimiter::Brace,
        TokenTree::Punct(punct) => matches!(punct.as_char(), '#' | '&' | ':' | '<' | '|'),
    };
    // A leading bar would pass for the start of a closure.
    let pattern: &[TokenTree] = &tokens[usize::from(is_punct(&tokens[0], '|'))..];
    may_be_pattern && starts_with_arrow(&pattern[expression::length(pattern)..])
}

/// Whether `token` is a block, or a fragment that ends in one.
fn is_block(token: &TokenTree) -> bool {
    let inside: Vec<TokenTree> = unwrapped(std::slice::from_ref(token));
    (inside.last()).is_some_and(|last: &TokenTree| group(last, Delimiter::Brace).is_some())
}

fn is_any(token: &TokenTree, words: &[&str]) -> bool {
    words.iter().any(|word: &&str| is_word(token, word))
}
