//! Finds where an expression ends, without parsing it.
//!
//! A value goes to rustc as it was written, so all that matters is which comma ends it. Brackets
//! arrive as single tokens; what remains are the commas in generic arguments and among a
//! closure's parameters, as in `size_of::<A, B>()` and `|a, b| a + b`. To tell these from the
//! operators in `a < b` and `a | b`, the scanner tracks whether an operand or an operator is next.

use proc_macro2::{Delimiter, TokenTree};

use super::tokens::{is_ident, is_punct, outer_attributes, starts_with_arrow, starts_with_pair};

/// How many tokens come before the comma that ends the first expression, or before a `=>`.
pub(super) fn length(tokens: &[TokenTree]) -> usize {
    let mut expecting = Expecting::Operand;
    let mut at = 0;
    while !is_end(&tokens[at..]) {
        let (taken, next) = next_piece(&tokens[at..], expecting);
        (at, expecting) = (at + taken, next);
    }
    at
}

/// How many tokens the keys of one entry take. Among them `|` opens no closure:
/// `| "a" | size_of::<(A, B)>()`.
pub(super) fn pattern_length(tokens: &[TokenTree]) -> usize {
    let (mut at, mut expecting) = (0, Expecting::Operand);
    while !is_end(&tokens[at..]) {
        let (taken, next) = match is_punct(&tokens[at], '|') {
            true => (1, Expecting::Operand),
            false => next_piece(&tokens[at..], expecting),
        };
        (at, expecting) = (at + taken, next);
    }
    at
}

/// Whether `rest` is what follows an expression: a comma, a `=>` or nothing.
pub(super) fn is_end(rest: &[TokenTree]) -> bool {
    (rest.first()).is_none_or(|first| is_punct(first, ',')) || starts_with_arrow(rest)
}

/// What may come next, which decides what `<`, `|` and `{` mean.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Expecting {
    /// At the start or after an operator, where they open `<T>::NAME`, `|a| a` or a block.
    Operand,
    /// After an operand, where `<` and `|` are operators.
    Operator,
    /// After `as` or `->`, where `&` and `*` make pointers.
    TypeStart,
    /// After a name in a type, as in `x as Vec`: `<` opens generic arguments.
    TypeName,
    /// After any other part of a type, as in `x as $type`: `<` is an operator, but `::` goes on
    /// with the type.
    TypeEnd,
}

impl Expecting {
    fn is_in_type(self) -> bool {
        !matches!(self, Self::Operand | Self::Operator)
    }
}

/// How many tokens the next piece takes, and what is expected after it. A piece is one token or
/// operator, or a run that may hold commas: `<A, B>`, `|a, b|` or `let (a, b) =`.
pub(super) fn next_piece(tokens: &[TokenTree], expecting: Expecting) -> (usize, Expecting) {
    let in_type = expecting.is_in_type();
    let after_operand = if in_type {
        Expecting::TypeEnd
    } else {
        Expecting::Operator
    };
    let punct = match &tokens[0] {
        TokenTree::Punct(punct) => punct,
        TokenTree::Ident(word) if word == "as" => return (1, Expecting::TypeStart),
        TokenTree::Ident(word) if in_type && (word == "mut" || word == "const") => {
            return (1, Expecting::TypeStart);
        }
        TokenTree::Ident(word) if in_type && word != "_" => return (1, Expecting::TypeName),
        TokenTree::Ident(word)
            if !in_type && BEFORE_OPERAND.contains(&word.to_string().as_str()) =>
        {
            return (keyword_length(tokens), Expecting::Operand);
        }
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
            return (1, Expecting::Operator);
        }
        _ => return (1, after_operand),
    };
    match (punct.as_char(), expecting) {
        ('-', Expecting::Operand) if starts_with_pair(tokens, '-', '>') => return_type(tokens),
        ('-', _) if starts_with_pair(tokens, '-', '>') => (2, Expecting::TypeStart),
        ('<', _) if starts_with_pair(tokens, '<', '=') => (2, Expecting::Operand),
        ('<', Expecting::Operand | Expecting::TypeStart | Expecting::TypeName) => {
            (angle_brackets_length(tokens), after_operand)
        }
        ('|', Expecting::Operand) => (closure_parameters_length(tokens), Expecting::Operand),
        (sign @ ('<' | '|'), _) if starts_with_pair(tokens, sign, sign) => (2, Expecting::Operand),
        ('#', _) => (outer_attributes(tokens).0.len().max(1), expecting),
        ('\'', _) if in_type => (tokens.len().min(2), Expecting::TypeStart),
        ('&' | '*', Expecting::TypeStart) => (1, Expecting::TypeStart),
        ('!', Expecting::TypeStart) | ('?', _) => (1, Expecting::Operator),
        (':', _) if in_type => (1, Expecting::TypeName),
        _ => (1, Expecting::Operand),
    }
}

/// A closure's `->` and its type, as one piece. In `|| -> impl A + B<C, D> {}` the type goes on
/// after the `+`, where that of a cast would end.
fn return_type(tokens: &[TokenTree]) -> (usize, Expecting) {
    let (mut at, mut expecting) = (2, Expecting::TypeStart);
    while !is_end(&tokens[at..]) && expecting.is_in_type() {
        let (taken, next) = match &tokens[at] {
            TokenTree::Punct(sign) if matches!(sign.as_char(), '+' | '?') => {
                (1, Expecting::TypeStart)
            }
            TokenTree::Group(body)
                if matches!(body.delimiter(), Delimiter::Brace | Delimiter::None) =>
            {
                break;
            }
            _ => next_piece(&tokens[at..], expecting),
        };
        (at, expecting) = (at + taken, next);
    }
    (at, expecting)
}

/// The keywords that an operand follows.
#[rustfmt::skip]
const BEFORE_OPERAND: [&str; 19] = [
    "async", "become", "break", "const", "else", "for", "if", "in", "let", "loop", "match", "move",
    "mut", "return", "static", "try", "unsafe", "while", "yield",
];

/// How many tokens the keyword at the start takes with what belongs to it: `break 'outer`,
/// `for<'a>`, `for pattern in` or `let pattern =`.
fn keyword_length(tokens: &[TokenTree]) -> usize {
    let through = |is_last: &dyn Fn(usize) -> bool| {
        (1..tokens.len())
            .take_while(|&at| !starts_with_arrow(&tokens[at..]))
            .find(|&at| is_last(at))
            .map_or(1, |at| at + 1)
    };
    match tokens {
        [word, quote, _, ..] if is_ident(word, "break") && is_punct(quote, '\'') => 3,
        _ if starts_with_binder(tokens) => 1 + angle_brackets_length(&tokens[1..]),
        [word, ..] if is_ident(word, "for") => through(&|at| is_ident(&tokens[at], "in")),
        [word, ..] if is_ident(word, "let") => through(&|at| {
            is_punct(&tokens[at], '=') && !starts_with_pair(&tokens[at - 1..], '.', '=')
        }),
        _ => 1,
    }
}

/// Whether `tokens` start with a `for` that declares lifetimes, as in `for<'a> |x: &'a u8| x`.
pub(super) fn starts_with_binder(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [word, open, next, ..] if is_ident(word, "for")
        && is_punct(open, '<')
        && (is_punct(next, '\'') || is_punct(next, '>') || is_punct(next, '#')))
}

/// How many tokens reach to the `>` that closes the `<` at the start; 1 if none does.
pub(super) fn angle_brackets_length(tokens: &[TokenTree]) -> usize {
    let (mut depth, mut at) = (0, 0);
    while at < tokens.len() && !starts_with_arrow(&tokens[at..]) {
        if starts_with_pair(&tokens[at..], '-', '>') {
            at += 1;
        } else if is_punct(&tokens[at], '<') {
            depth += 1;
        } else if is_punct(&tokens[at], '>') {
            depth -= 1;
        }
        at += 1;
        if depth == 0 {
            return at;
        }
    }
    1
}

/// How many tokens reach to the `|` that closes the one at the start; 1 if none does.
fn closure_parameters_length(tokens: &[TokenTree]) -> usize {
    (1..tokens.len())
        .take_while(|&at| !starts_with_arrow(&tokens[at..]))
        .find(|&at| is_punct(&tokens[at], '|'))
        .map_or(1, |at| at + 1)
}
