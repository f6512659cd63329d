//! `concat!` and `stringify!` in a key. A macro gets its input unexpanded, so it does their work.

use fks_core::generate::Key;
use proc_macro2::{Group, Spacing, TokenTree};

use super::{ParsedKey, Parser, string_key};
use crate::parse::Location;
use crate::parse::literal::{self, Unsigned};
use crate::parse::tokens::{fragment_contents, is_punct, to_vec};

impl Parser<'_> {
    pub(super) fn concat(&mut self, input: &Group) -> Option<ParsedKey> {
        let span = input.span();
        let pieces = self.comma_list(&to_vec(input.stream()), |parser, tokens| {
            if let Some(number) = number_text(tokens) {
                return Some(number);
            }
            match parser.nested(tokens, span)?.key {
                Key::Str(piece) => Some(piece),
                Key::Char(character) => Some(character.into()),
                Key::Bool(truth) => Some(truth.to_string()),
                _ => parser.fail(Location::of(tokens, span), CONCAT),
            }
        })?;
        Some(string_key(Key::Str(pieces.concat())))
    }

    /// Takes `stringify!(word)` and `stringify!(<<=)`. It refuses `stringify!(a + b)`, because the
    /// spaces that rustc puts between tokens are not specified.
    pub(super) fn stringify(&mut self, input: &Group) -> Option<ParsedKey> {
        let inside = fragment_contents(&to_vec(input.stream()));
        let is_joint = |token: &TokenTree| matches!(token, TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint);
        match inside.as_slice() {
            [] => Some(string_key(Key::Str(String::new()))),
            [joined @ .., last]
                if joined.iter().all(is_joint) && !matches!(last, TokenTree::Group(_)) =>
            {
                Some(string_key(Key::Str(
                    inside.iter().map(TokenTree::to_string).collect(),
                )))
            }
            _ => self.defer(input.span(), STRINGIFY),
        }
    }
}

/// The name of the macro at `path`, if the path may lead into the standard library: `concat`,
/// `::core::concat` or `std::prelude::v1::concat`. For `mine::concat` it is `None`.
pub(super) fn standard_name(path: &[TokenTree]) -> Option<String> {
    let segments = segments(path);
    let segments: Vec<_> = segments.iter().map(String::as_str).collect();
    match segments[..] {
        [name] | ["core" | "std", name] | ["core" | "std", "prelude", _, name] => Some(name.into()),
        _ => None,
    }
}

/// Whether `path` ends in `concat` or `stringify`.
pub(super) fn has_standard_name(path: &[TokenTree]) -> bool {
    (segments(path).last()).is_some_and(|name| name == "concat" || name == "stringify")
}

/// The names in a path, which may be a `macro_rules` fragment.
fn segments(path: &[TokenTree]) -> Vec<String> {
    (path.chunks(1).flat_map(fragment_contents))
        .filter(|token| !is_punct(token, ':'))
        .map(|name| name.to_string().trim_start_matches("r#").into())
        .collect()
}

/// A number as `concat!` writes it: an integer in decimal, a float as it stands, and no suffix.
fn number_text(tokens: &[TokenTree]) -> Option<String> {
    let (sign, operand) = match fragment_contents(tokens).as_slice() {
        [minus, operand @ ..] if is_punct(minus, '-') => ("-", fragment_contents(operand)),
        operand => ("", operand.to_vec()),
    };
    let [TokenTree::Literal(literal)] = operand.as_slice() else {
        return None;
    };
    match literal::parse(literal)? {
        (own_sign, Unsigned::Integer(integer)) => {
            Some([sign, own_sign, &literal::decimal(&integer)].concat())
        }
        (_, Unsigned::Float(float)) => {
            let written = literal.to_string().replace('_', "");
            Some(format!("{sign}{}", written.strip_suffix(float.suffix())?))
        }
        _ => None,
    }
}

const CONCAT: &str =
    "`concat!` takes strings, characters, numbers and booleans; write this as one of them";
const STRINGIFY: &str = "in a key, `stringify!` takes one word, literal or operator, because the \
    spacing of more is up to the compiler; write the string";
