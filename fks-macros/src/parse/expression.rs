//! Finds where an expression ends, without parsing it.
//!
//! A value goes to rustc as it was written, so all that matters is which comma ends it. Brackets
//! arrive as single tokens; what remains are the commas in generic arguments and among a
//! closure's parameters.

use proc_macro2::{Delimiter, Group, Punct, Span, TokenStream, TokenTree};

use super::tokens::{
    collect, group, is_punct, is_word, outer_attributes, starts_with_arrow, starts_with_pair,
};

/// How many tokens come before the comma that ends the first expression, or before a `=>`.
pub(super) fn length(tokens: &[TokenTree]) -> usize {
    let mut position: Position = Position::Operand;
    let mut at: usize = 0;
    while !is_over(&tokens[at..]) {
        let (taken, next): (usize, Position) = step(&tokens[at..], position);
        (at, position) = (at + taken, next);
    }
    at
}

/// Whether `rest` is what follows an expression: a comma, a `=>` or nothing.
pub(super) fn is_over(rest: &[TokenTree]) -> bool {
    (rest.first()).is_none_or(|first: &TokenTree| is_punct(first, ',')) || starts_with_arrow(rest)
}

/// An expression's tokens, ready to go back to rustc.
///
/// Rustc ignores invisible brackets in a macro's output, so `$x * 2` with `1 + 2` for `$x` would
/// be 5. They become parentheses. Those inside other brackets are never unpacked, and survive.
pub(crate) fn preserved(tokens: &[TokenTree]) -> TokenStream {
    let preserve = |token: &TokenTree| -> TokenTree {
        match group(token, Delimiter::None) {
            Some(fragment) if !is_indivisible(&collect(fragment.stream())) => {
                let mut visible: Group = Group::new(Delimiter::Parenthesis, fragment.stream());
                visible.set_span(Span::call_site().located_at(fragment.span()));
                visible.into()
            }
            _ => token.clone(),
        }
    };
    tokens.iter().map(preserve).collect()
}

/// Whether a fragment is one token, a label or a path. These need no parentheses, and may stand
/// where none are allowed.
fn is_indivisible(fragment: &[TokenTree]) -> bool {
    match fragment {
        [_] => true,
        [quote, _] if is_punct(quote, '\'') => true,
        _ => (fragment.split(|token: &TokenTree| is_punct(token, ':')))
            .all(|segment: &[TokenTree]| matches!(segment, [] | [TokenTree::Ident(_)])),
    }
}

/// What may come next, which decides what `<`, `|` and `{` mean.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Position {
    /// They open a qualified path, a turbofish, a closure or a block that is an operand.
    Operand,
    /// `<` and `|` are operators.
    Operator,
    /// After `as` or `->`, where `&` and `*` make pointers.
    TypeStart,
    /// After a name in a type: `<` opens generic arguments, and `&` and `*` are operators.
    TypeName,
    /// After any other part of a type: `<` is an operator too, but `::` goes on with the type.
    TypeEnd,
}

impl Position {
    fn is_in_type(self) -> bool {
        !matches!(self, Self::Operand | Self::Operator)
    }
}

/// How many tokens the next piece takes, and the position after it.
pub(super) fn step(tokens: &[TokenTree], position: Position) -> (usize, Position) {
    let in_type: bool = position.is_in_type();
    let after_operand: Position = if in_type {
        Position::TypeEnd
    } else {
        Position::Operator
    };
    let punct: &Punct = match &tokens[0] {
        TokenTree::Punct(punct) => punct,
        TokenTree::Ident(word) if word == "as" => return (1, Position::TypeStart),
        TokenTree::Ident(word) if in_type && (word == "mut" || word == "const") => {
            return (1, Position::TypeStart);
        }
        TokenTree::Ident(word) if in_type && word != "_" => return (1, Position::TypeName),
        TokenTree::Ident(word) if !in_type && PREFIXES.contains(&word.to_string().as_str()) => {
            return (prefix(tokens), Position::Operand);
        }
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
            return (1, Position::Operator);
        }
        _ => return (1, after_operand),
    };
    match (punct.as_char(), position) {
        ('-', Position::Operand) if starts_with_pair(tokens, '-', '>') => return_type(tokens),
        ('-', _) if starts_with_pair(tokens, '-', '>') => (2, Position::TypeStart),
        ('<', _) if starts_with_pair(tokens, '<', '=') => (2, Position::Operand),
        ('<', Position::Operand | Position::TypeStart | Position::TypeName) => {
            (angle_brackets(tokens), after_operand)
        }
        ('|', Position::Operand) => (closure_parameters(tokens), Position::Operand),
        (sign @ ('<' | '|'), _) if starts_with_pair(tokens, sign, sign) => (2, Position::Operand),
        ('#', _) => (outer_attributes(tokens).0.len().max(1), position),
        ('\'', _) if in_type => (tokens.len().min(2), Position::TypeStart),
        ('&' | '*', Position::TypeStart) => (1, Position::TypeStart),
        ('!', Position::TypeStart) | ('?', _) => (1, Position::Operator),
        (':', _) if in_type => (1, Position::TypeName),
        _ => (1, Position::Operand),
    }
}

/// A closure's `->` and its type. Unlike the type of a cast, it goes on over `+`.
fn return_type(tokens: &[TokenTree]) -> (usize, Position) {
    let (mut at, mut position): (usize, Position) = (2, Position::TypeStart);
    while !is_over(&tokens[at..]) && position.is_in_type() {
        let (taken, next): (usize, Position) = match &tokens[at] {
            TokenTree::Punct(sign) if matches!(sign.as_char(), '+' | '?') => {
                (1, Position::TypeStart)
            }
            TokenTree::Group(body)
                if matches!(body.delimiter(), Delimiter::Brace | Delimiter::None) =>
            {
                break;
            }
            _ => step(&tokens[at..], position),
        };
        (at, position) = (at + taken, next);
    }
    (at, position)
}

/// The keywords that an operand follows.
#[rustfmt::skip]
const PREFIXES: [&str; 19] = [
    "async", "become", "break", "const", "else", "for", "if", "in", "let", "loop", "match", "move",
    "mut", "return", "static", "try", "unsafe", "while", "yield",
];

/// How many tokens the keyword at the start takes, with its label, lifetimes or pattern.
fn prefix(tokens: &[TokenTree]) -> usize {
    let through = |is_last: &dyn Fn(usize) -> bool| -> usize {
        (1..tokens.len())
            .take_while(|&at: &usize| !starts_with_arrow(&tokens[at..]))
            .find(|&at: &usize| is_last(at))
            .map_or(1, |at: usize| at + 1)
    };
    match tokens {
        [word, quote, _, ..] if is_word(word, "break") && is_punct(quote, '\'') => 3,
        _ if starts_with_binder(tokens) => 1 + angle_brackets(&tokens[1..]),
        [word, ..] if is_word(word, "for") => through(&|at: usize| is_word(&tokens[at], "in")),
        [word, ..] if is_word(word, "let") => through(&|at: usize| {
            is_punct(&tokens[at], '=') && !starts_with_pair(&tokens[at - 1..], '.', '=')
        }),
        _ => 1,
    }
}

/// Whether `tokens` start with a `for` that declares lifetimes, and is no loop.
pub(super) fn starts_with_binder(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [word, open, next, ..] if is_word(word, "for")
        && is_punct(open, '<')
        && (is_punct(next, '\'') || is_punct(next, '>') || is_punct(next, '#')))
}

/// How many tokens reach to the `>` that closes the `<` at the start; 1 if none does.
pub(super) fn angle_brackets(tokens: &[TokenTree]) -> usize {
    let (mut depth, mut at): (usize, usize) = (0, 0);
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
fn closure_parameters(tokens: &[TokenTree]) -> usize {
    (1..tokens.len())
        .take_while(|&at: &usize| !starts_with_arrow(&tokens[at..]))
        .find(|&at: &usize| is_punct(&tokens[at], '|'))
        .map_or(1, |at: usize| at + 1)
}
