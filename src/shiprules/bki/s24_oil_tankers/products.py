"""Sections 24.J and 24.K: the lists of products."""

from typing import Annotated

from shiprules.core import Choice, KeyTable, Result, calculation, outputs, step

OILS = KeyTable("bki/s24_oil_tankers/product_list_1.csv", "Product List 1")
PRODUCTS = KeyTable("bki/s24_oil_tankers/product_list_2.csv", "Product List 2")

Oil = Annotated[str, Choice("Oil", dict(zip(OILS.column("product"), OILS.column("name"), strict=True)))]
Product = Annotated[str, Choice("Product", dict(zip(PRODUCTS.column("product"), PRODUCTS.column("name"), strict=True)))]


@calculation("24.J", example={"product": "diesel_oil"})
def tanker_listed_oil(*, product: Oil) -> Result:
    """Group of a product that counts as oil.

    The list is not exhaustive.
    """
    return outputs(group=step("group", "", OILS.row(product)["group"]))


@calculation("24.K")
def tanker_permitted_product(*, product: Product) -> Result:
    """Pollution category and properties of a product, other than oil, that a tanker may carry.

    Category Z needs an NLS certificate; I has no pollution category. Density and flashpoint (closed cup) are for
    guidance, and are text, since many are ranges or bounds.
    """
    row = PRODUCTS.row(product)
    return outputs(
        category=step("category", "", row["category"]),
        un_number=step("un_number", "", row["un_number"], label="UN number"),
        density=step("density", "", row["density"]),
        flashpoint=step("flashpoint", "", row["flashpoint"]),
    )
