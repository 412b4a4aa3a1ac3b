namespace Evacuation.Tests;

/// <summary>A product of a <see cref="ModelSketch"/>. It is written only when the whole model is.</summary>
/// <param name="type">Such as IFCWALL.</param>
/// <param name="predefinedType">Such as FLOOR.</param>
internal sealed class SketchElement(string type, string? predefinedType = null)
{
    public string Type { get; private set; } = type;

    public string? PredefinedType { get; private set; } = predefinedType;

    public string? Name { get; private set; }

    public string? LongName { get; init; }

    /// <summary>Its place in its storey, or in the element that holds it.</summary>
    public Transform Frame { get; init; } = Transform.Identity;

    /// <summary>A door's or a window's height and width.</summary>
    public (double Height, double Width)? Overall { get; init; }

    /// <summary>Whether its solids are in a map, which all elements of the same shape share.</summary>
    public bool IsMapped { get; init; }

    public List<SketchPrism> Solids { get; init; } = [];

    /// <summary>Its solids with its openings taken out, for a triangulated export; null if they are the same.</summary>
    public List<SketchPrism>? CutSolids { get; set; }

    public List<Func<StepWriter, StepId>> RawItems { get; } = [];

    public string RawType { get; private set; } = "";

    public List<SketchElement> Openings { get; } = [];

    /// <summary>For an opening, the doors and windows in it.</summary>
    public List<SketchElement> Fillings { get; } = [];

    public List<SketchElement> Parts { get; init; } = [];

    public List<(string Name, object Value)> Properties { get; } = [];

    /// <summary>A frame at a point whose X axis runs in some direction.</summary>
    public static Transform FrameAt(Vec2 origin, Vec2 direction, double z = 0) =>
        new(Vec3.From(direction.Unit), Vec3.From(direction.Unit.Left), Vec3.UnitZ, Vec3.From(origin, z));

    public static Transform FrameAt(double x, double y, double z) => Transform.Identity with { Origin = new(x, y, z) };

    public SketchElement Named(string? name)
    {
        Name = name;
        return this;
    }

    /// <summary>Makes it another kind of product with the same attributes, such as IFCCOVERING.</summary>
    public SketchElement As(string otherType, string? otherPredefinedType = null)
    {
        Type = otherType;
        PredefinedType = otherPredefinedType;
        return this;
    }

    /// <summary>Gives it a property: a bool, an int, a double or a string.</summary>
    public SketchElement With(string property, object value)
    {
        Properties.Add((property, value));
        return this;
    }

    /// <summary>Gives it an item in place of its solids, in its own frame and in the file's unit.</summary>
    public SketchElement Shaped(StepRecord item, string representationType = "SolidModel") =>
        Shaped(file => file.Add(item), representationType);

    public SketchElement Shaped(Func<StepWriter, StepId> item, string representationType = "SolidModel")
    {
        RawItems.Add(item);
        RawType = representationType;
        return this;
    }
}
