//! The item under a derive, which rustc has found to be well formed.
//!
//! Parsing it with `syn` would add seconds to a user's first build.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};

use super::generics::Generics;
use crate::parse::expression;
use crate::parse::tokens::{
    as_group, fragment_contents, is_ident, is_punct, outer_attributes, split_outside_angles,
    to_stream, to_vec,
};

pub(crate) struct Item {
    pub(crate) name: Ident,
    pub(crate) visibility: TokenStream,
    pub(crate) generics: Generics,
    pub(super) attributes: Vec<Attribute>,
    /// `None` for a struct or a union.
    pub(crate) variants: Option<Vec<ParsedVariant>>,
}

pub(crate) struct ParsedVariant {
    pub(crate) name: Ident,
    pub(super) attributes: Vec<Attribute>,
    /// `None` for `A`, and empty for `A()`.
    pub(crate) fields: Option<Vec<Field>>,
}

pub(crate) struct Field {
    /// `None` in a tuple variant.
    pub(super) name: Option<Ident>,
    pub(super) field_type: Vec<TokenTree>,
}

pub(super) struct Attribute {
    /// Of the brackets.
    pub(super) span: Span,
    tokens: Vec<TokenTree>,
}

impl Attribute {
    /// What follows the name, if the attribute has this name: `(skip)` for `#[fks(skip)]`.
    pub(super) fn arguments(&self, name: &str) -> Option<&[TokenTree]> {
        let (first, rest) = self.tokens.split_at_checked(1)?;
        let is_longer_path = rest.first().is_some_and(|next| is_punct(next, ':'));
        let has_name = matches!(&fragment_contents(first)[..], [word] if is_ident(word, name));
        (has_name && !is_longer_path).then_some(rest)
    }
}

pub(crate) fn parse(tokens: &[TokenTree]) -> Option<Item> {
    let (attributes, tokens) = take_attributes(tokens);
    let is_keyword = |token| {
        ["enum", "struct", "union"]
            .iter()
            .any(|word| is_ident(token, word))
    };
    let (visibility, tokens) = tokens.split_at(tokens.iter().position(is_keyword)?);
    let [keyword, TokenTree::Ident(name), generics @ .., last] = tokens else {
        return None;
    };
    let body = as_group(last, Delimiter::Brace).filter(|_| is_ident(keyword, "enum"));
    Some(Item {
        name: name.clone(),
        visibility: to_stream(visibility),
        generics: Generics::parse(generics),
        attributes,
        variants: body.map(|body| variants(&to_vec(body.stream()))),
    })
}

fn variants(mut tokens: &[TokenTree]) -> Vec<ParsedVariant> {
    let mut variants = Vec::new();
    while !tokens.is_empty() {
        let (attributes, rest) = take_attributes(tokens);
        let ends_head = |token| is_punct(token, ',') || is_punct(token, '=');
        let (head, rest) = rest.split_at(rest.iter().position(ends_head).unwrap_or(rest.len()));
        // It is read from the end, because a visibility may stand before the name.
        let (head, fields) = match head {
            [head @ .., TokenTree::Group(group)] => (head, Some(fields(group))),
            _ => (head, None),
        };
        if let [.., TokenTree::Ident(name)] = head {
            variants.push(ParsedVariant {
                name: name.clone(),
                attributes,
                fields,
            });
        }
        let discriminant_length = match rest {
            [equals, value @ ..] if is_punct(equals, '=') => 1 + expression::length(value),
            _ => 0,
        };
        tokens = rest.get(discriminant_length + 1..).unwrap_or_default();
    }
    variants
}

/// The fields in `(A, B)` or `{ a: A, b: B }`.
fn fields(group: &Group) -> Vec<Field> {
    let field = |tokens| match (outer_attributes(tokens).1, group.delimiter()) {
        ([TokenTree::Ident(name), _colon, field_type @ ..], Delimiter::Brace) => Field {
            name: Some(name.clone()),
            field_type: fragment_contents(field_type),
        },
        (field_type, _) => Field {
            name: None,
            field_type: fragment_contents(field_type),
        },
    };
    let tokens = to_vec(group.stream());
    split_outside_angles(&tokens, ',')
        .into_iter()
        .map(field)
        .collect()
}

/// The attributes at the start, and the rest.
fn take_attributes(tokens: &[TokenTree]) -> (Vec<Attribute>, &[TokenTree]) {
    let (attributes, rest) = outer_attributes(tokens);
    let read = |token| {
        as_group(token, Delimiter::Bracket).map(|brackets| Attribute {
            span: brackets.span(),
            tokens: fragment_contents(&to_vec(brackets.stream())),
        })
    };
    (attributes.iter().filter_map(read).collect(), rest)
}
