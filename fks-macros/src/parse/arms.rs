//! The input of `fks_match!`.

use std::collections::BTreeMap;

use fks_core::generate::{Case, Key};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::quote;

use super::entries::Keys;
use super::options::{self, Chosen};
use super::tokens::{
    MAX_DEPTH, bar_separated, collect, find_arrow, group, is_punct, is_word, outer_attributes,
    starts_with_arrow, stream, unguarded, unwrapped,
};
use super::{Errors, Place, body, expression, key};

pub(crate) struct Match {
    pub(crate) chosen: Chosen,
    pub(crate) subject: TokenStream,
    /// Each distinct literal, once.
    pub(crate) keys: Keys,
    pub(crate) arms: Vec<Arm>,
}

pub(crate) struct Arm {
    pub(crate) attributes: TokenStream,
    pub(crate) alternatives: Vec<Alternative>,
    /// From the `if`, or else from the `=>`, to the end of the body.
    pub(crate) tail: TokenStream,
}

/// One side of an or-pattern.
pub(crate) struct Alternative {
    /// The position of its literal among the keys, if it has one.
    pub(crate) key: Option<usize>,
    /// What is left for rustc to match: the bindings around the literal, or the whole pattern.
    pub(crate) rest: Option<TokenStream>,
    pub(crate) span: Span,
    /// Whether it might match every string. Rustc judges the details.
    open: bool,
}

pub(crate) fn parse(tokens: &[TokenTree], errors: &mut Errors) -> Option<Match> {
    let mut chosen: Chosen = Chosen::default();
    let expression: Vec<TokenTree> = unwrapped(chosen.take(tokens, errors));
    let (subject, inside): (&[TokenTree], Vec<TokenTree>) = match expression.as_slice() {
        [keyword, subject @ .., TokenTree::Group(braces)]
            if is_word(keyword, "match")
                && !subject.is_empty()
                && braces.delimiter() == Delimiter::Brace =>
        {
            (subject, collect(braces.stream()))
        }
        [hash, brackets, ..] if is_punct(hash, '#') => {
            let message: &str =
                "an option is written `#![..]`; put any other attribute outside the macro";
            errors.add(brackets.span(), message);
            return None;
        }
        other => {
            let message: &str =
                "expected a whole `match`, as in `fks_match!(match word { \"if\" => 1, _ => 0 })`";
            errors.add(Place::of(other, Span::call_site()), message);
            return None;
        }
    };
    let mut rest: &[TokenTree] = chosen.take(&inside, errors);
    let mut parser: Parser<'_> = Parser {
        case: chosen.options.case,
        keys: Keys::default(),
        positions: BTreeMap::new(),
        catches_the_rest: false,
        errors,
    };
    let mut arms: Vec<Arm> = Vec::new();
    while !rest.is_empty() {
        match options::skip_late(rest, parser.errors) {
            Some(later) => rest = later,
            None => arms.extend(parser.arm(&mut rest)),
        }
    }
    if !parser.catches_the_rest {
        let message: &str = "no arm matches the other strings; end with `_ =>` or a binding";
        parser
            .errors
            .add(Place::of(subject, Span::call_site()), message);
    }
    Some(Match {
        chosen,
        subject: expression::preserved(subject),
        keys: parser.keys,
        arms,
    })
}

struct Parser<'a> {
    case: Case,
    keys: Keys,
    positions: BTreeMap<Key, usize>,
    /// Whether some arm with no guard might match every string.
    catches_the_rest: bool,
    errors: &'a mut Errors,
}

impl Parser<'_> {
    /// Takes one arm from `tokens`, which are not empty.
    fn arm(&mut self, tokens: &mut &[TokenTree]) -> Option<Arm> {
        let near: Span = tokens[0].span();
        let (attributes, rest): (&[TokenTree], &[TokenTree]) = outer_attributes(tokens);
        let Some(arrow) = find_arrow(rest) else {
            self.errors.add(
                Place::of(rest, near),
                "expected `=>` and a body after this pattern",
            );
            (*tokens, self.catches_the_rest) = (&[], true);
            return None;
        };
        let guard: usize = unguarded(&rest[..arrow]).len();
        let end: usize = arrow + 2 + body::length(&rest[arrow + 2..], self.errors);
        if end == arrow + 2 {
            self.errors.add(
                Place::of(&rest[arrow..end], near),
                "expected a body after `=>`",
            );
        }
        *tokens = &rest[end..];
        // With a comma missing, the next pattern went into this body, and it may have been `_`.
        while starts_with_arrow(tokens) {
            *tokens = &tokens[2 + body::length(&tokens[2..], self.errors)..];
            self.catches_the_rest = true;
        }
        if let [comma, later @ ..] = *tokens
            && is_punct(comma, ',')
        {
            *tokens = later;
        }
        let alternatives: Vec<Alternative> = self.pattern(&rest[..guard], near, 0);
        let open: bool = alternatives
            .iter()
            .any(|alternative: &Alternative| alternative.open);
        self.catches_the_rest |= open && guard == arrow;
        Some(Arm {
            attributes: stream(attributes),
            alternatives,
            tail: expression::preserved(&rest[guard..end]),
        })
    }

    fn pattern(&mut self, tokens: &[TokenTree], near: Span, depth: usize) -> Vec<Alternative> {
        if depth > MAX_DEPTH {
            self.errors.add(
                near,
                format!("a pattern nests at most {MAX_DEPTH} deep; flatten it"),
            );
            return Vec::new();
        }
        bar_separated(tokens)
            .flat_map(|side: &[TokenTree]| self.alternative(side, near, depth))
            .collect()
    }

    fn alternative(&mut self, tokens: &[TokenTree], near: Span, depth: usize) -> Vec<Alternative> {
        let place: Place = Place::of(tokens, near);
        if let [only] = tokens
            && let Some(inner) =
                group(only, Delimiter::Parenthesis).or(group(only, Delimiter::None))
        {
            return self.pattern(&collect(inner.stream()), inner.span(), depth + 1);
        }
        if let Some(comma) = tokens.get(expression::length(tokens))
            && is_punct(comma, ',')
        {
            let message: &str = "unexpected `,` in a pattern; join strings with `|`, or use a plain `match` on a tuple";
            self.errors.add(comma.span(), message);
            self.catches_the_rest = true;
            return Vec::new();
        }
        if let [first, second, ..] = tokens
            && is_word(first, "ref")
            && is_word(second, "mut")
        {
            let message: &str =
                "`ref mut` would borrow a copy of the subject; assign to the subject in the arm";
            self.errors.add(Place::of(&tokens[..2], near), message);
        }
        if let Some(at) = tokens
            .iter()
            .position(|token: &TokenTree| is_punct(token, '@'))
        {
            let name: TokenStream = stream(&tokens[..at]);
            let mut alternatives: Vec<Alternative> =
                self.pattern(&tokens[at + 1..], place.start, depth + 1);
            for Alternative { rest, .. } in &mut alternatives {
                *rest = Some(
                    rest.take()
                        .map_or_else(|| name.clone(), |inner: TokenStream| quote!(#name @ #inner)),
                );
            }
            return alternatives;
        }
        let is_macro: bool =
            matches!(tokens, [.., bang, TokenTree::Group(_)] if is_punct(bang, '!'));
        let (key, rest): (Option<usize>, Option<TokenStream>) = match tokens {
            [TokenTree::Literal(_), ..] | [] => (self.literal(tokens, place), None),
            _ if is_macro && self.case != Case::Sensitive => (self.literal(tokens, place), None),
            _ => {
                if self.case != Case::Sensitive && (is_constant(tokens) || !is_words(tokens)) {
                    self.errors.add(
                        place,
                        "only a literal can be matched ignoring case; write it here",
                    );
                }
                (None, Some(stream(tokens)))
            }
        };
        let span: Span = place.start;
        let open: bool = key.is_none() && !is_constant(tokens);
        vec![Alternative {
            key,
            rest,
            span,
            open,
        }]
    }

    /// The position of this literal among the keys.
    fn literal(&mut self, tokens: &[TokenTree], place: Place) -> Option<usize> {
        let parsed: key::Parsed = key::parse(tokens, place.start, self.errors)?;
        if parsed.key.text().is_none() {
            let message: &str =
                "`fks_match!` is for strings and byte strings; use a plain `match` on this type";
            self.errors.add(place, message);
            return None;
        }
        let next: usize = self.keys.values.len();
        let position: usize = *self
            .positions
            .entry(parsed.key.folded(self.case).into_owned())
            .or_insert(next);
        if position == next {
            self.keys.push(parsed, place);
        }
        Some(position)
    }
}

/// Whether a pattern has only words, as `_`, a binding and a constant's name do.
fn is_words(tokens: &[TokenTree]) -> bool {
    (tokens.iter()).all(|token: &TokenTree| matches!(token, TokenTree::Ident(_)))
}

/// Whether a pattern names a constant, going by the convention that a constant is in capitals.
fn is_constant(tokens: &[TokenTree]) -> bool {
    matches!(tokens.last(), Some(TokenTree::Ident(name)) if name.to_string().starts_with(char::is_uppercase))
}
