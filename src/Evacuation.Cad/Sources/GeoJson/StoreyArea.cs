using Evacuation.Cad.Elements;

namespace Evacuation.Cad.Sources.GeoJson;

/// <summary>
/// A storey as areas, which tell where a stair meets it and where it has no floor. Lengths are in metres, and places
/// are the file's <see cref="ElementsFile.Local"/> ones.
/// </summary>
internal sealed class StoreyArea
{
    /// <summary>The width that a wall's line is given.</summary>
    private const double Hairline = 0.02;

    /// <summary>A door's line may lie at one face of its wall, and stop at its frame.</summary>
    private const double LeafWidth = 0.2;

    /// <summary>A gap in the facade that is up to this wide does not let the outdoors in.</summary>
    private const double WidestGap = 3;

    /// <summary>Slabs that are modelled room by room are this far apart at most, under a wall or a threshold.</summary>
    private const double WidestJoint = 0.65;

    /// <summary>The walls, with their doors open.</summary>
    private readonly Footprint walls;

    /// <summary>Null if it is taken to have floor everywhere.</summary>
    private readonly Footprint? slabs;

    /// <param name="file">The file.</param>
    /// <param name="features">The storey's.</param>
    /// <param name="elevation">The height of its floor.</param>
    /// <param name="isLowest">The lowest storey has nothing to fall into, so its slabs do not matter.</param>
    public StoreyArea(ElementsFile file, IReadOnlyList<ElementFeature> features, double elevation, bool isLowest)
    {
        Elevation = elevation;
        List<ElementFeature> fabric = [.. features.Where(feature => feature.IsFabric)];
        List<Segment> doors = [.. SidesOf(features.Where(feature => feature.IsDoorway))];
        Footprint faces = Footprint.OfLines(SidesOf(fabric).Select(side => side.Ends), Hairline);
        walls = faces - doors.Select(Passage).Union();

        Footprint shut = faces | Footprint.OfLines(doors.Select(door => door.Ends), LeafWidth);
        Inside = shut.Grown(WidestGap / 2).WithoutHoles().Grown(-WidestGap / 2);
        Rooms = (Inside - shut).Pieces();

        List<ElementFeature> floors = [.. features.Where(feature => feature.Kind == FeatureKind.Floor)];
        if (floors.Count > 0 && !isLowest)
            slabs = floors.SelectMany(floor => floor.Polygons).Select(file.AreaOf).Union().WithoutGaps(WidestJoint);

        // Nothing falls into a wall, nor through its doors.
        Footprint thick = fabric.SelectMany(wall => wall.Polygons).Select(file.AreaOf).Union();
        Voids = slabs is null ? Footprint.Empty : (Inside - slabs - thick - shut).WithoutSlivers(Body.NarrowestWay);

        IEnumerable<Segment> SidesOf(IEnumerable<ElementFeature> some) =>
            some.SelectMany(FeatureFloor.LinesOf)
                .SelectMany(line => Segment.Along(file.Local(line), closed: false))
                .Where(StoreyElements.IsPlausible);
    }

    public double Elevation { get; }

    /// <summary>All that its outer walls run round.</summary>
    public Footprint Inside { get; }

    /// <summary>That, divided at its walls and doors.</summary>
    public List<Footprint> Rooms { get; }

    /// <summary>What its slabs do not cover of that.</summary>
    public Footprint Voids { get; }

    public bool HasSlabs => slabs is not null;

    /// <summary>Whether some of an area is floor.</summary>
    public bool HasFloorIn(Footprint area) => !((area & Inside) - Voids).IsEmpty;

    public bool Blocks(Segment way) => Footprint.OfLines([way.Ends], Hairline).Overlaps(walls);

    private static Footprint Passage(Segment door) =>
        Footprints.Of(new Axis(door), new Box(0, -WallCutter.Depth, door.Length, WallCutter.Depth));
}
