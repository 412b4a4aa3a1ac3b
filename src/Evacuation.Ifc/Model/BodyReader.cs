namespace Evacuation.Ifc;

/// <summary>Reads the placements and the bodies of a model's products, and holds them to the limit together.</summary>
internal sealed class BodyReader
{
    /// <summary>What representations are called that are no body.</summary>
    private static readonly HashSet<string> OtherViews = new(
        [
            "Axis",
            "Box",
            "FootPrint",
            "Plan",
            "Annotation",
            "Profile",
            "Clearance",
            "Lighting",
            "CoG",
            "IAI",
            "Reference",
        ],
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>The types of representation that have no solid or surface, whatever they are called.</summary>
    private static readonly HashSet<string> FlatTypes = new(
        [
            "Curve2D",
            "Curve3D",
            "GeometricCurveSet",
            "GeometricSet",
            "Annotation2D",
            "BoundingBox",
            "Point",
            "PointCloud",
        ],
        StringComparer.OrdinalIgnoreCase
    );

    private readonly ItemReader items;
    private readonly Nesting<Transform> placements;
    private double points;

    public BodyReader(Units units)
    {
        Units = units;
        items = new ItemReader(units);
        placements = new Nesting<Transform>("placements", ReadPlacement);
    }

    public Units Units { get; }

    /// <summary>The point of the project, in metres, from which bodies are measured.</summary>
    public Vec2 Origin { get; set; }

    /// <summary>
    /// From a product's own coordinates to metres from the <see cref="Origin"/>; null if it is unreadable.
    /// </summary>
    public Transform? PlacementOf(Record product)
    {
        try
        {
            return Placement(product);
        }
        catch (UnreadableException)
        {
            return null;
        }
    }

    /// <summary>
    /// Roughly where a product stands; null if it is unreadable. Its placement alone does not tell, since some
    /// exporters put survey coordinates into every corner.
    /// </summary>
    public Vec3? PlaceOf(Record product)
    {
        try
        {
            return ItemsOf(product) is [var item, ..] ? Placement(product).Point(items.Of(item).Anchor) : null;
        }
        catch (UnreadableException)
        {
            return null;
        }
    }

    public IfcBody Of(Record product)
    {
        Transform? placement = null;
        string? flaw = null;
        List<Blueprint> read = [];
        Try(() => placement = Placement(product));
        foreach (Record item in ItemsOf(product))
            Try(() => read.Add(items.Of(item)));

        points += read.Sum(item => item.Points);
        return points <= IfcLimits.MostPoints ? new IfcBody(placement, read, flaw) : throw PointBudget.Exceeded();

        void Try(Action action)
        {
            try
            {
                action();
            }
            catch (UnreadableException fault)
            {
                flaw ??= fault.Message;
            }
        }
    }

    /// <summary>Those of its representations that are called Body, or else of any that may be one.</summary>
    private static List<Record> ItemsOf(Record product)
    {
        List<Record> all = product[6].OptionalRecord?[2].Records ?? [];
        all.RemoveAll(shape => shape.Type != "IFCSHAPEREPRESENTATION");
        List<Record> bodies = all.FindAll(shape => "Body".Equals(shape[1].Text, StringComparison.OrdinalIgnoreCase));
        if (bodies.Count == 0)
        {
            bodies = all.FindAll(shape =>
                !OtherViews.Contains(shape[1].Text ?? "") && !FlatTypes.Contains(shape[2].Text ?? "")
            );
        }

        // The Reference View gives an opening such a shape: it is cut out of its wall already.
        if (bodies.Count == 0)
            bodies = all.FindAll(shape => shape[1].Text == "Reference" && !FlatTypes.Contains(shape[2].Text ?? ""));
        return [.. bodies.SelectMany(shape => shape[3].Records)];
    }

    private Transform Placement(Record product)
    {
        double unit = Units.Metres;
        var toMetres = new Transform(Vec3.UnitX * unit, Vec3.UnitY * unit, Vec3.UnitZ * unit, Vec3.From(-Origin));
        return product[5].OptionalRecord is { } placement ? toMetres.After(placements.Of(placement)) : toMetres;
    }

    private Transform ReadPlacement(Record placement)
    {
        Transform own = placement.Type switch
        {
            "IFCLOCALPLACEMENT" => Frames.Placement(placement[1]),
            "IFCLINEARPLACEMENT" when placement[2].OptionalRecord is not null => Frames.Placement(placement[2]),
            _ => throw placement.Unsupported(),
        };
        return placement[0].OptionalRecord is { } parent ? placements.Of(parent).After(own) : own;
    }
}
