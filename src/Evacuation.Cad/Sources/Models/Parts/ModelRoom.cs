using Evacuation.Cad.Elements;
using Evacuation.Ifc;

namespace Evacuation.Cad.Sources.Models;

/// <summary>A space of a model.</summary>
/// <param name="Element">The space.</param>
/// <param name="Facts">Its number, name and occupancy.</param>
/// <param name="Area">Its outline just above its floor.</param>
/// <param name="Floor">The height of its floor, in metres.</param>
internal sealed record ModelRoom(IfcElement Element, RoomFacts Facts, Footprint Area, double Floor)
{
    /// <summary>In square metres for each person. A figure outside these is a default or in another unit.</summary>
    private const double DensestOccupancy = 0.2;
    private const double SparsestOccupancy = 1000;

    // Revit's own 'Number of People' and 'Area per Person' hold the defaults of an energy analysis, so are left out.
    private static readonly string[] PeopleProperties = ["OccupancyNumberPeak", "OccupancyNumber"];
    private static readonly string[] AreaProperties = ["AreaPerOccupant"];
    private static readonly string[] UseProperties = ["OccupancyType", "Occupancy"];

    /// <summary>What its name says it is, if that is no ordinary room.</summary>
    public PlaceKind? Kind { get; } = PlaceMark.KindOf(Facts.Name) ?? PlaceMark.KindOf(Facts.Number);

    /// <summary>The model's own word, which counts only where the walls leave it in doubt.</summary>
    public bool IsExternal { get; } = Element.PredefinedType == "EXTERNAL";

    public bool IsOpenAir => Kind is PlaceKind.Court or PlaceKind.Porch;

    /// <summary>Null if it has no shape, or only measures the gross area of a storey.</summary>
    public static ModelRoom? Of(IfcElement space, ModelParts parts, Units units)
    {
        if (space.PredefinedType == "GFA")
            return null;

        Solid solid = parts.SolidOf(space);
        Footprint area = solid.Cut(Math.Min(solid.Low + Heights.Knee, (solid.Low + solid.High) / 2));
        if (area.IsEmpty || area.Box.LongSide >= StoreyElements.LongestLine)
            return null;

        double? people = NumbersOf(space, PeopleProperties).Where(count => area.Area / count >= DensestOccupancy).Max();
        double? each = NumbersOf(space, AreaProperties).FirstOrDefault() * units.SquareMetres;
        var facts = new RoomFacts(ExitMark.PlainName(space.Name), ExitMark.PlainName(space.LongName))
        {
            People = people,
            AreaPerPerson = each is >= DensestOccupancy and <= SparsestOccupancy ? each : null,
            Use = UseProperties.Select(name => space.Property(name)?.Text).FirstOrDefault(text => text is not null)
                ?? "",
        };
        return new ModelRoom(space, facts, area, solid.Low);
    }

    /// <summary>Zero is what a template holds, and says nothing.</summary>
    private static IEnumerable<double?> NumbersOf(IfcElement space, string[] properties) =>
        properties.Select(name => space.Property(name)?.OptionalNumber).Where(number => number > 0);
}
