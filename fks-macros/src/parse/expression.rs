//! Finds where an expression ends, without parsing it.
//!
//! A value goes to rustc as it was written, so all that matters is which comma ends it. Brackets
//! arrive as single tokens; what remains are the commas in generic arguments and among a
//! closure's parameters.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};

use super::tokens::{
    collect, group, is_punct, is_word, starts_with_arrow, starts_with_pair, unwrapped,
};

/// How many tokens come before the comma that ends the first expression, or before a `=>`.
pub(super) fn length(tokens: &[TokenTree]) -> usize {
    let mut position: Position = Position::Operand;
    let mut at: usize = 0;
    while at < tokens.len() && !is_punct(&tokens[at], ',') && !starts_with_arrow(&tokens[at..]) {
        let (taken, next): (usize, Position) = step(&tokens[at..], position);
        (at, position) = (at + taken, next);
    }
    at
}

/// The same for the body of a match arm, which needs no comma if it ends in a block.
pub(super) fn arm_length(tokens: &[TokenTree]) -> usize {
    const OPENERS: [&str; 7] = ["if", "match", "loop", "while", "for", "unsafe", "const"];
    let length: usize = length(tokens);
    if !starts_with_arrow(&tokens[length..]) {
        return length;
    }
    // The scan ran into the next arm, so the first block that a pattern follows ends the body.
    let is_block = |token: &TokenTree| -> bool {
        let inside: Vec<TokenTree> = unwrapped(std::slice::from_ref(token));
        (inside.last()).is_some_and(|last: &TokenTree| group(last, Delimiter::Brace).is_some())
    };
    let opens_block = |first: &TokenTree| -> bool {
        is_block(first)
            || is_punct(first, '\'')
            || OPENERS.iter().any(|word: &&str| is_word(first, word))
    };
    let ends_body = |at: &usize| -> bool {
        let after_keyword: bool = *at > 1
            && OPENERS[..2]
                .iter()
                .any(|word: &&str| is_word(&tokens[at - 2], word));
        is_block(&tokens[at - 1]) && !after_keyword && starts_pattern(&tokens[*at..])
    };
    match tokens.first() {
        Some(first) if opens_block(first) => (1..length).find(ends_body).unwrap_or(length),
        _ => length,
    }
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

/// Whether the next arm starts here, and not more of the expression before.
fn starts_pattern(tokens: &[TokenTree]) -> bool {
    match &tokens[0] {
        TokenTree::Literal(_) => true,
        TokenTree::Ident(ident) => !["else", "as", "in"].iter().any(|word: &&str| ident == word),
        TokenTree::Group(group) => group.delimiter() != Delimiter::Brace,
        TokenTree::Punct(punct) => {
            let doubled: bool = starts_with_pair(tokens, punct.as_char(), punct.as_char());
            matches!(
                (punct.as_char(), doubled),
                ('#' | '|' | '&', false) | (':', true)
            )
        }
    }
}

/// What may come next, which decides what `<` and `|` mean.
#[derive(Clone, Copy, PartialEq)]
enum Position {
    /// They open a qualified path, a turbofish or a closure.
    Operand,
    /// They are operators.
    Operator,
    /// After `as` or `->`: `<` opens generic arguments.
    Type,
}

/// How many tokens the next piece takes, and the position after it.
fn step(tokens: &[TokenTree], position: Position) -> (usize, Position) {
    const PREFIXES: [&str; 12] = [
        "async", "break", "else", "for", "if", "in", "let", "match", "move", "mut", "return",
        "while",
    ];
    let in_type: bool = position == Position::Type;
    let after_operand: Position = if in_type {
        Position::Type
    } else {
        Position::Operator
    };
    let TokenTree::Punct(punct) = &tokens[0] else {
        return match &tokens[0] {
            TokenTree::Ident(ident) if ident == "as" => (1, Position::Type),
            TokenTree::Ident(ident)
                if !in_type && PREFIXES.iter().any(|word: &&str| ident == word) =>
            {
                (1, Position::Operand)
            }
            TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
                (1, Position::Operator)
            }
            _ => (1, after_operand),
        };
    };
    match (punct.as_char(), position) {
        ('-', _) if starts_with_pair(tokens, '-', '>') => (2, Position::Type),
        ('<', _) if starts_with_pair(tokens, '<', '=') => (2, Position::Operand),
        ('<', Position::Operand | Position::Type) => (angle_brackets(tokens), after_operand),
        ('|', Position::Operand) => (closure_parameters(tokens), Position::Operand),
        (sign @ ('<' | '|'), _) if starts_with_pair(tokens, sign, sign) => (2, Position::Operand),
        (':' | '&' | '*' | '\'', Position::Type) => (1, Position::Type),
        ('?', _) => (1, Position::Operator),
        _ => (1, Position::Operand),
    }
}

/// How many tokens reach to the `>` that closes the `<` at the start; 1 if none does.
fn angle_brackets(tokens: &[TokenTree]) -> usize {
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
