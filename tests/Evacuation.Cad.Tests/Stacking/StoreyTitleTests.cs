using Evacuation.Cad.Model;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Tests;

public sealed class StoreyTitleTests
{
    private const double Pitch = 30;

    [Theory]
    [InlineData(-4)]
    [InlineData(14)]
    public void Plans_in_rows_take_the_titles_on_one_side_throughout(double titleY)
    {
        Sketch sheet = Sheet(titleY, "LEVEL 2 PLAN", "BASEMENT", "LEVEL 1 PLAN", "GROUND FLOOR PLAN");
        Assert.Equal(["BASEMENT 1", "GROUND FLOOR PLAN 3", "LEVEL 1 PLAN 2", "LEVEL 2 PLAN 0"], Titled(sheet));
    }

    [Fact]
    public void A_typical_floor_stands_for_each_storey_of_its_range()
    {
        Sketch sheet = Sheet(-4, "2.-4. OG", "EG");
        Assert.Equal(["EG 1", "2.-4. OG (2) 0", "2.-4. OG (3) 0", "2.-4. OG (4) 0"], Titled(sheet));
    }

    [Fact]
    public void Sections_roofs_and_texts_in_rooms_are_no_storeys()
    {
        Sketch sheet = Sheet(-4, "LEVEL 1", "ROOF PLAN", "SECTION THROUGH LEVEL 2", "SITE PLAN")
            .Text("LEVEL 7", 5, 1)
            .Text("STAIR TO LEVEL 2", 5, -1)
            .Text("B1", 9, -2);
        Assert.Equal(["LEVEL 1 0"], Titled(sheet));
    }

    [Fact]
    public void A_named_ground_floor_is_below_the_first() =>
        Assert.Equal(["GF 1", "1F 0"], Titled(Sheet(-4, "1F", "GF")));

    /// <summary>Plans of 20 by 10 m, two to a row.</summary>
    private static Sketch Sheet(double titleY, params string[] titles)
    {
        var sheet = new Sketch();
        for (int slot = 0; slot < titles.Length; slot++)
        {
            double x = slot % 2 * Pitch;
            double y = slot / 2 * Pitch;
            sheet.Box("A-WALL", x, y, x + 20, y + 10).Text(titles[slot], x + 8, y + titleY, "A-ANNO-TTLB");
        }

        return sheet;
    }

    /// <summary>Each title, with the slot of its plan.</summary>
    private static IEnumerable<string> Titled(Sketch sheet)
    {
        Building building = new Understood(sheet).Whole.Building;
        return from titled in StoreyTitles.Of(building.Storeys, building.Labels)
            let middle = titled.Plan.Extent.Middle
            select $"{titled.Title} {(int)(middle.X / Pitch) + (2 * (int)(middle.Y / Pitch))}";
    }
}
