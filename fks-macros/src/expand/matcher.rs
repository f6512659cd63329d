//! `fks_match!`: one lookup turns the subject into the number of its key, and a real `match` on
//! that number and the subject does the rest. So guards, bindings and order are rustc's own.
//!
//! The arm `name @ "if" if ready => ..` becomes `(__FksKey::Key0, name) if ready => ..`.

use fks_core::generate::Key;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};

use super::{keys, solved};
use crate::parse::Errors;
use crate::parse::arms::{self, Arm, Match, SubjectMode};
use crate::parse::pattern::Alternative;
use crate::parse::tokens::to_vec;

pub(crate) fn matcher(input: TokenStream) -> TokenStream {
    let tokens = to_vec(input);
    let [crate_path, tokens @ ..] = tokens.as_slice() else {
        return TokenStream::new();
    };
    let mut errors = Errors::default();
    let parsed = arms::parse(tokens, &mut errors);
    let expansion = parsed.and_then(|parsed| expand(crate_path, parsed, &mut errors));
    expansion.unwrap_or_else(|| errors.into_expression())
}

fn expand(crate_path: &TokenTree, parsed: Match, errors: &mut Errors) -> Option<TokenStream> {
    let Match {
        options,
        attributes,
        subject,
        subject_mode,
        keys,
        arms,
    } = parsed;
    let names: Vec<_> = (0..keys.values.len())
        .map(|key| key_name(key, Span::call_site()))
        .collect();
    let are_strings = matches!(keys.values.first(), Some(Key::Str(_)));
    let (set, order) = keys::set(keys, &options, errors)?;
    let set = solved::constant(crate_path, &set);
    let set = if are_strings {
        quote!({
            use #crate_path::__private::KeysFor as _;
            (&&&#crate_path::__private::Subject::of(&__fks_subject))
                .__fks_keys(const { &#crate_path::__private::sets(#set) })
        })
    } else {
        quote!(const { &#set })
    };
    let placed = order.iter().map(|&key| &names[key]);
    // A subject of the wrong type is reported at the subject.
    let first = subject.clone().into_iter().next();
    let location = first.map_or_else(Span::call_site, |token| token.span());
    let query = Ident::new("__fks_subject", Span::call_site().located_at(location));
    let lookup = if names.is_empty() {
        quote!(__FksKey::Other)
    } else {
        quote! {
            #crate_path::__private::choose(
                #set,
                #query,
                &[#(__FksKey::#placed,)* __FksKey::Other],
            )
        }
    };
    let arms = arms.iter().map(|parsed| arm(parsed, subject_mode));
    let binding = match subject_mode {
        SubjectMode::ByValue => quote!(__fks_subject),
        SubjectMode::ByReference => quote!(ref __fks_subject),
    };
    // The outer `match` keeps the subject's temporaries alive as long as a plain one would.
    //
    // The key is an enum and not a number, because then the compiler knows that no other value can
    // come, and turns arms of constants into a table with no branch for a miss. As a `usize` it
    // indexes that table with no widening.
    Some(quote! {
        match #subject {
            #attributes
            #binding => {
                #[derive(::core::clone::Clone, ::core::marker::Copy)]
                #[repr(usize)]
                enum __FksKey { #(#names,)* Other }
                match (#lookup, __fks_subject) { #(#arms,)* }
            }
        }
    })
}

fn arm(arm: &Arm, subject_mode: SubjectMode) -> TokenStream {
    let Arm {
        attributes,
        alternatives,
        guard_and_body,
    } = arm;
    let pattern = match alternatives.as_slice() {
        [only] => pair(only, subject_mode),
        [first, ..] if alternatives.iter().all(|side| side.remainder.is_none()) => {
            let keys = alternatives.iter().map(key_pattern);
            quote_spanned!(first.span=> (#(#keys)|*, _))
        }
        _ => {
            let pairs = alternatives.iter().map(|side| pair(side, subject_mode));
            // Clippy takes the pairs for the user's own patterns.
            quote!(#[allow(clippy::unnested_or_patterns)] #(#pairs)|*)
        }
    };
    quote!(#attributes #pattern #guard_and_body)
}

/// The pattern for the key and the subject. It has the span of the user's tokens, so that
/// "unreachable pattern" is reported there.
fn pair(alternative: &Alternative, subject_mode: SubjectMode) -> TokenStream {
    let key = key_pattern(alternative);
    let subject = match (&alternative.remainder, subject_mode) {
        (None, _) => quote!(_),
        (Some(remainder), SubjectMode::ByValue) => remainder.clone(),
        (Some(remainder), SubjectMode::ByReference) => quote!(&(#remainder)),
    };
    quote_spanned!(alternative.span=> (#key, #subject))
}

fn key_pattern(alternative: &Alternative) -> TokenStream {
    let span = alternative.span;
    match alternative.key.map(|key| key_name(key, span)) {
        Some(name) => quote_spanned!(span=> __FksKey::#name),
        None => quote_spanned!(span=> _),
    }
}

fn key_name(key: usize, span: Span) -> Ident {
    format_ident!("Key{key}", span = span)
}
