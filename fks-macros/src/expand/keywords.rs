//! `#[derive(Keywords)]`.

use fks_core::generate::emit::{self, Keywords};
use proc_macro2::TokenStream;
use syn::{DeriveInput, GenericParam};

use super::solved;
use crate::parse::Errors;
use crate::parse::keywords::{Enum, parse, source_name};

pub(crate) fn keywords(input: TokenStream) -> TokenStream {
    let input: DeriveInput = match syn::parse2(input) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let name: String = source_name(&input.ident);
    let mut errors: Errors = Errors::default();
    let mut parsed: Enum = parse(&input, &mut errors);
    if let Some(table) = solved::table(&mut parsed.keys, &parsed.chosen, &mut errors) {
        let keywords: Keywords<'_> = Keywords {
            name: &name,
            variants: &parsed.variants,
            entries: &parsed.entries,
        };
        // Only where it is needed, because it is an error under `forbid(deprecated)`.
        let allowance: &str = if parsed.deprecated {
            "#[allow(deprecated)]"
        } else {
            ""
        };
        return solved::tokens(&[allowance, &emit::derived_keywords(&table, &keywords)].concat());
    }
    let mut output: TokenStream = errors.into_items();
    let is_lifetime =
        |parameter: &GenericParam| -> bool { matches!(parameter, GenericParam::Lifetime(_)) };
    if input.generics.params.iter().all(is_lifetime) {
        output.extend(solved::tokens(&emit::stub_keywords(
            &name,
            input.generics.params.len(),
        )));
    }
    output
}
