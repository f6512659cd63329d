use fks::Keywords;

#[derive(Keywords)]
#[fks(rename_all = "Title Case", ignore_case, skip)]
enum Attributes {
    #[fks(name = "a")]
    Unknown,
    #[fks(rename = "b", rename = "c", alias = 1)]
    Twice,
    #[fks(skip, alias = "d")]
    Skipped,
    #[fks = "e"]
    Bare,
    #[fks(alias = "Bare")]
    Duplicate,
}

fn main() {}
