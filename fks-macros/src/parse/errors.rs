//! The mistakes of one invocation, each at its own tokens.

use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use quote::{TokenStreamExt, quote_spanned};

/// A run of tokens. Stable Rust cannot join spans, so it keeps both ends.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    pub(crate) start: Span,
    end: Span,
}

impl Place {
    /// Where these tokens are, or `otherwise` if there are none.
    pub(crate) fn of(tokens: &[TokenTree], otherwise: Span) -> Self {
        match tokens {
            [] => otherwise.into(),
            [only] => only.span().into(),
            [first, .., last] => Self {
                start: first.span(),
                end: last.span(),
            },
        }
    }
}

impl From<Span> for Place {
    fn from(span: Span) -> Self {
        Self {
            start: span,
            end: span,
        }
    }
}

#[derive(Default)]
pub(crate) struct Errors(Vec<(Place, String)>);

impl Errors {
    pub(crate) fn add(&mut self, place: impl Into<Place>, message: impl Into<String>) {
        self.0.push((place.into(), message.into()));
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The errors as items or statements.
    pub(crate) fn into_items(self) -> TokenStream {
        let mut items: TokenStream = TokenStream::new();
        for (place, message) in self.0 {
            let mut message: Literal = Literal::string(&message);
            message.set_span(place.end);
            items.append_all(quote_spanned!(place.start=> ::core::compile_error!));
            items.append_all(quote_spanned!(place.end=> { #message }));
        }
        items
    }

    /// The errors as one expression. The last is its value, and rustc takes that for any type
    /// and reports nothing more about it.
    pub(crate) fn into_expression(self) -> TokenStream {
        let items: TokenStream = self.into_items();
        quote::quote!({ #items })
    }
}
