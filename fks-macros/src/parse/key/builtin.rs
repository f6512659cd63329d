//! `concat!` and `stringify!` in a key. A macro gets its input unexpanded, so it does their work.

use fks_core::generate::Key;
use proc_macro2::{Group, Spacing, Span, TokenTree};
use syn::Lit;

use super::{Parsed, Parser, text};
use crate::parse::Place;
use crate::parse::tokens::{collect, is_punct, unwrapped};

impl Parser<'_> {
    pub(super) fn concat(&mut self, input: &Group) -> Option<Parsed> {
        let span: Span = input.span();
        let pieces: Vec<String> = self.each(
            &collect(input.stream()),
            |parser: &mut Self, tokens: &[TokenTree]| {
                if let Some(number) = number_text(tokens) {
                    return Some(number);
                }
                match parser.nested(tokens, span)?.key {
                    Key::Str(piece) => Some(piece),
                    Key::Char(character) => Some(character.into()),
                    Key::Bool(truth) => Some(truth.to_string()),
                    _ => parser.fail(Place::of(tokens, span), CONCAT),
                }
            },
        )?;
        Some(text(Key::Str(pieces.concat())))
    }

    /// How rustc spaces several tokens is not specified, so only what has one spelling is taken.
    pub(super) fn stringify(&mut self, input: &Group) -> Option<Parsed> {
        let inside: Vec<TokenTree> = unwrapped(&collect(input.stream()));
        let is_joint = |token: &TokenTree| -> bool {
            matches!(token, TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint)
        };
        match inside.as_slice() {
            [] => Some(text(Key::Str(String::new()))),
            [joined @ .., last]
                if joined.iter().all(is_joint) && !matches!(last, TokenTree::Group(_)) =>
            {
                Some(text(Key::Str(
                    inside.iter().map(TokenTree::to_string).collect(),
                )))
            }
            _ => self.fail(input.span(), STRINGIFY),
        }
    }
}

/// A number as `concat!` writes it: an integer in decimal, a float as it stands, and no suffix.
fn number_text(tokens: &[TokenTree]) -> Option<String> {
    let (sign, operand): (&str, Vec<TokenTree>) = match unwrapped(tokens).as_slice() {
        [minus, operand @ ..] if is_punct(minus, '-') => ("-", unwrapped(operand)),
        operand => ("", operand.to_vec()),
    };
    let [TokenTree::Literal(literal)] = operand.as_slice() else {
        return None;
    };
    match Lit::new(literal.clone()) {
        Lit::Int(integer) => Some(format!("{sign}{}", integer.base10_digits())),
        Lit::Float(float) => {
            let written: String = literal.to_string().replace('_', "");
            Some(format!("{sign}{}", written.strip_suffix(float.suffix())?))
        }
        _ => None,
    }
}

const CONCAT: &str =
    "`concat!` takes strings, characters, numbers and booleans; write this as one of them";
const STRINGIFY: &str = "in a key, `stringify!` takes one word, literal or operator, because the \
    spacing of more is up to the compiler; write the string";
