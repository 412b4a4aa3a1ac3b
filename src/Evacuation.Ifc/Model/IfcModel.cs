namespace Evacuation.Ifc;

/// <summary>
/// The storeys and elements of an IFC file. Lengths are in metres. Heights are the project's, and places on the plan
/// are measured from the <see cref="Origin"/>.
/// </summary>
internal sealed class IfcModel
{
    /// <summary>The origin is a multiple of this many metres, and so is zero for a model that stands near it.</summary>
    private const double OriginStep = 1000;

    /// <summary>So many elements, spread over the file, tell where the model stands.</summary>
    private const int OriginSamples = 15;

    private readonly BodyReader bodies;
    private readonly Dictionary<Record, IfcElement> elements = [];
    private readonly Dictionary<Record, IfcStorey> storeys = [];

    private IfcModel(StepFile file)
    {
        Schema = file.Schema;
        List<Record> levels = [.. file.OfType("IFCBUILDINGSTOREY")];
        if (levels.Count == 0 || file.OfType("IFCPROJECT").ToList() is not [var project, ..])
        {
            throw new IfcException(
                "The model has no building with storeys. Export the architect's model, with its levels."
            );
        }

        if (levels.Count > IfcLimits.MostStoreys)
            throw IfcException.TooLarge($"The model has more than the limit of {IfcLimits.MostStoreys} storeys.");

        bodies = new BodyReader(Units.Of(project));
        foreach (var (elementClass, types) in ElementTypes.All)
        {
            foreach (Record record in types.SelectMany(file.OfType))
                elements[record] = new IfcElement(record, elementClass, bodies);
        }

        foreach (Record level in levels)
            storeys[level] = StoreyOf(level);
        new Relations(file, elements, storeys).Link();
        Elements = [.. elements.OrderBy(pair => pair.Key.Index).Select(pair => pair.Value)];
        Storeys = [.. storeys.Values.OrderBy(storey => storey.Height)];
    }

    /// <summary>Such as IFC2X3.</summary>
    public string Schema { get; }

    public Units Units => bodies.Units;

    /// <summary>
    /// A point of the project near the model. Survey coordinates would leave a section too few digits.
    /// </summary>
    public Vec2 Origin => bodies.Origin;

    /// <summary>From the lowest up.</summary>
    public IReadOnlyList<IfcStorey> Storeys { get; }

    /// <summary>In the file's order.</summary>
    public IReadOnlyList<IfcElement> Elements { get; }

    /// <param name="bytes">A plain or a zipped file.</param>
    /// <exception cref="IfcException">It is no whole model of a building, or is past a limit.</exception>
    public static IfcModel Read(byte[] bytes)
    {
        var model = new IfcModel(StepFile.Read(IfcArchive.Unpack(bytes)));
        model.bodies.Origin = model.FindOrigin();
        return model;
    }

    private IfcStorey StoreyOf(Record level)
    {
        double? stated = level[9].OptionalNumber * Units.Metres;
        double? placed = level[5].OptionalRecord is null ? null : bodies.PlacementOf(level)?.Origin.Z;
        double height = placed ?? stated ?? throw IfcException.Damaged($"{level} has no height.");
        return new IfcStorey((level[2].Text ?? level[7].Text ?? "").Trim(), height, stated ?? height);
    }

    /// <summary>The middle one of some elements' places, so that one stray element does not count.</summary>
    private Vec2 FindOrigin()
    {
        List<Record> fabric =
        [
            .. elements
                .Where(pair => pair.Value.Class is ElementClass.Wall or ElementClass.Slab)
                .Select(pair => pair.Key),
        ];
        int stride = 1 + (fabric.Count / OriginSamples);
        List<Vec2> places =
        [
            .. fabric.Where((_, i) => i % stride == 0).Select(record => bodies.PlaceOf(record)?.Plan).OfType<Vec2>(),
        ];
        return new Vec2(Middle(place => place.X), Middle(place => place.Y));

        double Middle(Func<Vec2, double> coordinate) =>
            OriginStep
            * Math.Round(places.Select(coordinate).Order().ElementAtOrDefault(places.Count / 2) / OriginStep);
    }
}
