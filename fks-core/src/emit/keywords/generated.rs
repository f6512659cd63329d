//! What only a generated enum has: the enum itself, in a file of its own.

use super::{Derive, DerivedItem, ERROR, Keywords, Variant, Writer};
use crate::emit::file::{Module, inner_module_name, write_inner_module};
use crate::emit::literal;
use crate::emit::template::{Paths, lines, spaced};

/// Appends the enum itself and all that the derive would add to it.
pub(crate) fn write_enum(module: &Module<'_>, keywords: &Keywords<'_>, source: &mut String) {
    let error = format!("Parse{}Error", keywords.name);
    let declare = |variant: &Variant| {
        let spelling = literal::string(&variant.spelling).replace('`', "\\x60");
        format!("/// `{spelling}`\n    {}", variant.name)
    };
    let public = if module.visibility == "pub" {
        " unreachable_pub,"
    } else {
        ""
    };
    let attributes = format!(
        "#[rustfmt::skip]\n#[allow(dead_code,{public} unused_qualifications, clippy::all, clippy::pedantic, clippy::nursery)]"
    );
    // No variant is skipped, and the keys of one variant need not be adjacent.
    let path = |variant: &Variant| format!("Self::{}", variant.name);
    let every_variant = match module.item.left_out.contains(&DerivedItem::Variants) {
        true => format!(
            "&[\n{}    ]",
            lines(keywords.variants.iter().map(path), "        ")
        ),
        false => "Self::VARIANTS".to_owned(),
    };
    let names = [
        ("keywords", &*every_variant),
        ("derives", "Clone, Copy, Debug, PartialEq, Eq"),
        ("doc", &module.item.doc_comment("A keyword.")),
        ("traits", &module.item.derive_list()),
        ("attributes", &module.item.attribute_lines()),
        ("item", &attributes),
        ("inherent", &attributes),
        ("vis", &spaced(module.visibility)),
        ("error", &error),
        ("path", &error),
        (
            "declarations",
            &lines(keywords.variants.iter().map(declare), "    "),
        ),
    ];
    let inner = inner_module_name(module.name);
    let writer = Writer {
        table: module.table,
        keywords,
        derive: &Derive {
            left_out: module.item.left_out,
            ..Derive::default()
        },
        paths: Paths::Plain,
        module: &inner,
        names: &names,
    };
    writer.fill(ENUM, source);
    writer.write_impls(source);
    if writer.has(DerivedItem::FromStr) {
        writer.fill(ERROR, source);
    }
    write_inner_module(&inner, &writer.lookup(), source);
}

const ENUM: &str = "
$doc$item
#[derive($traits)]
$attributes$vis~enum $enum {
$declarations}
";
