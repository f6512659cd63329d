//! Finds where the body of a match arm ends. One that is a block, or an `if`, a `match` or a loop,
//! needs no comma.
//!
//! Each body goes back to rustc with a comma after it, and rustc accepts that only where it would
//! have ended the body itself. So a wrong cut can refuse a program, and cannot change one.

use proc_macro2::{Delimiter, TokenTree};

use super::Errors;
use super::expression::{self, Position};
use super::tokens::{
    bar_separated, find_arrow, group, is_punct, is_word, outer_attributes, starts_with_pair,
    unguarded, unwrapped,
};

/// The keywords that have an expression before their block.
const HEADED: [&str; 4] = ["for", "if", "match", "while"];

/// The keywords that have their block next.
const BARE: [&str; 4] = ["const", "loop", "try", "unsafe"];

/// The keywords whose operand may be a struct literal even in a condition. After one, it takes a
/// whole parser to tell the literal's braces from the block.
const JUMPS: [&str; 4] = ["become", "break", "return", "yield"];

/// What the blocks of a body say about its end.
enum Ending<'a> {
    /// Its last block ends after this many tokens.
    Block(usize),
    /// This one of `JUMPS` hides which block is the last.
    Hidden(&'a TokenTree),
    /// It runs to its comma, or to the end of the `match`.
    Comma,
}

/// How many tokens the body at the start takes, without its comma. Where a comma is missing, it
/// reports that and counts to the `=>` of the next arm.
pub(super) fn length(tokens: &[TokenTree], errors: &mut Errors) -> usize {
    let jump: Option<&TokenTree> = match ending(tokens) {
        Ending::Block(end) if starts_arm(&tokens[end..]) => return end,
        Ending::Hidden(jump) => Some(jump),
        Ending::Block(_) | Ending::Comma => None,
    };
    let end: usize = expression::length(tokens);
    let Some(arrow) = find_arrow(tokens) else {
        return end;
    };
    match jump {
        Some(jump) if end == arrow || closes_generics(unguarded(&tokens[end..arrow])) => errors
            .add(
                jump.span(),
                format!("an arm with `{jump}` in a condition needs a comma; add one after the arm"),
            ),
        None if end == arrow && end > 0 => {
            errors.add(tokens[end - 1].span(), "expected `,` before this arm")
        }
        _ => return end,
    }
    arrow
}

fn ending(tokens: &[TokenTree]) -> Ending<'_> {
    let mut at: usize = outer_attributes(tokens).0.len();
    at += label(&tokens[at..]);
    match &tokens[at..] {
        [first, ..] if is_block(first) || is_any(first, &HEADED) => {}
        [first, second, ..] if is_any(first, &BARE) && is_block(second) => {}
        _ => return Ending::Comma,
    }
    // How many keywords and closures still wait for their block.
    let mut open: usize = 0;
    let mut position: Position = Position::Operand;
    while !expression::is_over(&tokens[at..]) {
        if is_any(&tokens[at], &JUMPS) {
            return Ending::Hidden(&tokens[at]);
        }
        if !is_block(&tokens[at]) {
            let (taken, next): (usize, Position) = expression::step(&tokens[at..], position);
            open +=
                usize::from(position == Position::Operand && awaits_block(&tokens[at..], taken));
            (at, position) = (at + taken, next);
            continue;
        }
        if position != Position::Operand || ends_open_range(&tokens[..=at]) {
            open = open.saturating_sub(1);
        }
        (at, position) = (at + 1, Position::Operator);
        if open == 0 && (tokens.get(at)).is_some_and(|next: &TokenTree| !is_word(next, "else")) {
            return Ending::Block(at);
        }
    }
    Ending::Comma
}

/// Whether the first `taken` tokens, which start an operand, call for a block later on: they are
/// one of `HEADED`, or the parameters of a closure with a return type.
fn awaits_block(tokens: &[TokenTree], taken: usize) -> bool {
    (is_any(&tokens[0], &HEADED) && !expression::starts_with_binder(tokens))
        || (is_punct(&tokens[0], '|') && starts_with_pair(&tokens[taken..], '-', '>'))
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

/// Whether the last token is the keyword's block and no bound of a range, as in `for _ in 0.. {}`.
/// A fragment in that place is a bound.
fn ends_open_range(tokens: &[TokenTree]) -> bool {
    matches!(tokens.last_chunk::<3>(), Some(end)
        if starts_with_pair(end, '.', '.') && group(&end[2], Delimiter::Brace).is_some())
}

/// Whether the next arm starts here, and not more of the expression before.
fn starts_arm(tokens: &[TokenTree]) -> bool {
    let may_be_pattern: bool = match &tokens[0] {
        TokenTree::Literal(_) => true,
        TokenTree::Ident(word) => word != "as",
        TokenTree::Group(group) => group.delimiter() != Delimiter::Brace,
        TokenTree::Punct(punct) => matches!(punct.as_char(), '#' | '&' | ':' | '<' | '|'),
    };
    let Some(arrow) = find_arrow(tokens) else {
        return false;
    };
    // Each part is scanned alone, or a `|` or `<` before a comma could pair with one after it.
    let pattern: &[TokenTree] = unguarded(&tokens[..arrow]);
    let mut parts = bar_separated(pattern).chain([&tokens[pattern.len()..arrow]]);
    may_be_pattern && parts.all(|part: &[TokenTree]| expression::length(part) == part.len())
}

/// Whether the pattern after a comma has a `>` too many. Then the comma is not between arms, but
/// in a pattern such as `<Pair<A, B>>::NAME`.
fn closes_generics(mut tokens: &[TokenTree]) -> bool {
    while let [first, ..] = tokens {
        tokens = match first {
            _ if is_punct(first, '>') => return true,
            _ if is_punct(first, '<') => &tokens[expression::angle_brackets(tokens)..],
            _ => &tokens[1..],
        };
    }
    false
}

/// Whether `token` is a block, or a fragment that ends in one.
fn is_block(token: &TokenTree) -> bool {
    let inside: Vec<TokenTree> = unwrapped(std::slice::from_ref(token));
    (inside.last()).is_some_and(|last: &TokenTree| group(last, Delimiter::Brace).is_some())
}

fn is_any(token: &TokenTree, words: &[&str]) -> bool {
    words.iter().any(|word: &&str| is_word(token, word))
}
