//! The mistakes of one invocation, each at its own tokens.

use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use quote::{TokenStreamExt, quote_spanned};

/// Where a run of tokens is. Stable Rust cannot join spans, but rustc underlines a
/// `compile_error!` from its first token to its last, so the two ends are enough.
#[derive(Clone, Copy)]
pub(crate) struct Location {
    pub(crate) start: Span,
    end: Span,
}

impl Location {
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

impl From<Span> for Location {
    fn from(span: Span) -> Self {
        Self {
            start: span,
            end: span,
        }
    }
}

#[derive(Default)]
pub(crate) struct Errors(Vec<(Location, String)>);

impl Errors {
    pub(crate) fn add(&mut self, location: impl Into<Location>, message: impl Into<String>) {
        self.0.push((location.into(), message.into()));
    }

    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The errors as items or statements.
    pub(crate) fn into_items(self) -> TokenStream {
        let mut items = TokenStream::new();
        for (location, message) in self.0 {
            let mut message = Literal::string(&message);
            message.set_span(location.end);
            items.append_all(quote_spanned!(location.start=> ::core::compile_error!));
            items.append_all(quote_spanned!(location.end=> { #message }));
        }
        items
    }

    /// The errors as a block. Its value is the last `compile_error!`, which rustc accepts as any
    /// type, so code that uses the result gets no further errors.
    pub(crate) fn into_expression(self) -> TokenStream {
        let items = self.into_items();
        quote::quote!({ #items })
    }
}
