//! `fks_match!`: one lookup turns the subject into the number of its key, and a real `match` on
//! that number and the subject does the rest. So guards, bindings and order are rustc's own.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};

use super::solved;
use crate::parse::Errors;
use crate::parse::arms::{self, Alternative, Arm, Match};
use crate::parse::tokens::collect;

pub(crate) fn matcher(input: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = collect(input);
    let [crate_path, tokens @ ..] = tokens.as_slice() else {
        return TokenStream::new();
    };
    let mut errors: Errors = Errors::default();
    let parsed: Option<Match> = arms::parse(tokens, &mut errors);
    let expansion: Option<TokenStream> =
        parsed.and_then(|parsed: Match| expand(crate_path, parsed, &mut errors));
    expansion.unwrap_or_else(|| errors.into_expression())
}

fn expand(crate_path: &TokenTree, parsed: Match, errors: &mut Errors) -> Option<TokenStream> {
    let Match {
        chosen,
        subject,
        keys,
        arms,
    }: Match = parsed;
    let names: Vec<Ident> = (0..keys.values.len())
        .map(|key: usize| key_name(key, Span::call_site()))
        .collect();
    let (set, order): (TokenStream, Vec<usize>) = solved::set(keys, &chosen, errors)?;
    let set: TokenStream = solved::constant(crate_path, &set);
    let placed = order.iter().map(|&key: &usize| &names[key]);
    // A subject of the wrong type is reported at the subject.
    let first: Option<TokenTree> = subject.clone().into_iter().next();
    let location: Span = first.map_or_else(Span::call_site, |token: TokenTree| token.span());
    let query: Ident = Ident::new("__fks_subject", Span::call_site().located_at(location));
    let lookup: TokenStream = if names.is_empty() {
        quote!(__FksKey::Other)
    } else {
        quote! {
            #crate_path::__private::choose(
                const { &#set },
                #query,
                &[#(__FksKey::#placed,)* __FksKey::Other],
            )
        }
    };
    let arms = arms.iter().map(arm);
    // The outer `match` keeps the subject's temporaries alive as long as a plain one would. An
    // enum, unlike a number, shows that no other value can come, which lets the compiler turn
    // arms of constants into a table with no branch for a miss. As a `usize` it indexes that table
    // with no widening.
    Some(quote! {
        match #subject {
            __fks_subject => {
                #[derive(::core::clone::Clone, ::core::marker::Copy)]
                #[repr(usize)]
                enum __FksKey { #(#names,)* Other }
                match (#lookup, __fks_subject) { #(#arms,)* }
            }
        }
    })
}

fn arm(arm: &Arm) -> TokenStream {
    let Arm {
        attributes,
        alternatives,
        tail,
    }: &Arm = arm;
    // Clippy takes the pairs for the user's own patterns.
    let allowance: Option<TokenStream> =
        (alternatives.len() > 1).then(|| quote!(#[allow(clippy::unnested_or_patterns)]));
    let alternatives = alternatives.iter().map(alternative);
    quote!(#allowance #attributes #(#alternatives)|* #tail)
}

fn alternative(alternative: &Alternative) -> TokenStream {
    // At the user's tokens, so that "unreachable pattern" is reported, and reported there.
    let span: Span = alternative.span;
    let rest: TokenStream = alternative.rest.clone().unwrap_or_else(|| quote!(_));
    match alternative.key.map(|key: usize| key_name(key, span)) {
        Some(name) => quote_spanned!(span=> (__FksKey::#name, #rest)),
        None => quote_spanned!(span=> (_, #rest)),
    }
}

fn key_name(key: usize, span: Span) -> Ident {
    format_ident!("Key{key}", span = span)
}
