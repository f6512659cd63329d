//! A filter's file that depends on no crate.

use fks_lookup::plan::{FilterLayout, FilterPlan};

use super::{ABOUT_GET, ABOUT_INDEX, about_may_contain};
use crate::emit::code::Code;
use crate::emit::file::standalone::write_file;
use crate::emit::filter::declare_arrays;
use crate::emit::lookup::{function, never_found};
use crate::emit::methods::{Answer, Query};
use crate::emit::template::Paths;
use crate::emit::{Content, Module};
use crate::filter::FilterTable;
use crate::key::{HashInput, KeyType};

pub(super) fn write(module: &Module<'_, FilterTable>, source: &mut String) {
    let filter = module.table;
    write_file(
        module,
        filter.keys(),
        filter.order(),
        source,
        |scope, source| {
            let mut code = Code::default();
            write_find(&filter.plan(), module.key_type, &mut code);
            let mut method = |name, about: &str, output: &str, result: &str| {
                let answer = Answer {
                    name: (name, ""),
                    about,
                    default: None,
                    output,
                    result,
                };
                scope.method(Query::Key, &answer, source);
            };
            method(
                "may_contain",
                &about_may_contain(filter),
                "bool",
                "{}.difference == 0",
            );
            if let Content::Map { value_type, .. } = module.content {
                code.export("value");
                let result = format!("{}::value(&{}_VALUES, {{}})", scope.module, module.name);
                method(
                    "get_probable",
                    ABOUT_GET,
                    &format!("Option<&'static {value_type}>"),
                    &result,
                );
            } else if filter.is_indexed() {
                method("index", ABOUT_INDEX, "usize", "{}.place");
            }
            code
        },
    );
}

/// Adds `find`, with the steps of [`FilterPlan::find`].
fn write_find(plan: &FilterPlan<'_>, key_type: &KeyType, code: &mut Code) {
    let FilterPlan {
        hash, len, bits, ..
    } = *plan;
    let query_type = match key_type.is_text() {
        true => "&[u8]".into(),
        false => key_type.query_source(Paths::Plain),
    };
    if len == 0 {
        return code.item(&never_found(&query_type));
    }
    let (seed, case_bits) = (format!("{:#018x}", hash.seed), hash.case.bits());
    let hashed_type = if key_type.is_text() {
        &KeyType::Bytes
    } else {
        key_type
    };
    let mut statements = hashed_type.hashing(("hash", &seed), &|input| match input {
        HashInput::Integer(integer) => format!("@filter_integer(hash, {integer})"),
        HashInput::Bytes(bytes) => format!("@filter_bytes(hash, {bytes}, {case_bits:#x})"),
    });
    statements.extend(match plan.layout {
        FilterLayout::Fuse { starts, segment } => [
            format!("let hit = @fuse_matches(hash, {starts}, {segment}, {bits}, &FINGERPRINTS);"),
            "Found { place: 0, difference: !hit as u64 }".into(),
        ],
        FilterLayout::Indexed { slots, .. } => [
            format!("let place = @perfect_index(hash, {len}, {slots}, &PILOTS, &REDIRECTS);"),
            format!(
                "Found {{ place, difference: !@fingerprint_matches(hash, place, {bits}, &FINGERPRINTS) as u64 }}"
            ),
        ],
    });
    let signature = format!(
        "pub fn find({}key: {query_type}) -> @Found",
        key_type.borrow()
    );
    code.item(&function(
        "Looks a key up. A hit can be false.",
        &signature,
        &statements,
    ));
    declare_arrays(plan, code);
}
