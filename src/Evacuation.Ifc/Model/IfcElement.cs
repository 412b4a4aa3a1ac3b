namespace Evacuation.Ifc;

/// <summary>
/// A product of a model. Its shape is read when it is first asked for, so one thread may use it at a time.
/// </summary>
internal sealed class IfcElement(Record record, ElementClass elementClass, BodyReader bodies)
{
    private IfcBody? body;

    public ElementClass Class => elementClass;

    /// <summary>Such as IFCWALL.</summary>
    public string Type => record.Type;

    /// <summary>Files repeat them at times.</summary>
    public string GlobalId => record[0].Text ?? "";

    /// <summary>For a space it is mostly the room's number.</summary>
    public string Name => record[2].Text?.Trim() ?? "";

    /// <summary>A space's name in words.</summary>
    public string LongName => record[7].Text?.Trim() ?? "";

    /// <summary>Such as FLOORING or EXTERNAL: its own, or else its type's. It is empty if neither has one.</summary>
    public string PredefinedType =>
        OwnPredefinedType is { Length: > 0 } own and not "NOTDEFINED" ? own : TypeObject?[9].Word ?? "";

    /// <summary>A door's, in metres.</summary>
    public double? OverallWidth => record[9].OptionalNumber * bodies.Units.Metres;

    /// <summary>The element that it is a part of.</summary>
    public IfcElement? Parent { get; set; }

    public bool HasParts { get; set; }

    /// <summary>The storey that the file puts it in, which need not be the only one that it reaches.</summary>
    public IfcStorey? Storey { get; set; }

    /// <summary>Its own, and not its parent's.</summary>
    public List<IfcElement> Openings { get; } = [];

    /// <summary>For an opening, the doors and windows in it.</summary>
    public List<IfcElement> Fillings { get; } = [];

    /// <summary>
    /// For a door or a window, the opening that it fills. For an opening, the element that it is cut in.
    /// </summary>
    public IfcElement? Host { get; set; }

    public Record? TypeObject { get; set; }

    public List<Record> PropertySets { get; } = [];

    /// <exception cref="IfcException">It never ends, or takes the model past its limit.</exception>
    public IfcBody Body => body ??= bodies.Of(record);

    /// <summary>From its own coordinates to metres in the model; null if that cannot be read.</summary>
    public Transform? Placement => bodies.PlacementOf(record);

    /// <summary>A point of its body, or else the origin of its placement; null if neither can be read.</summary>
    public Vec3? Place => bodies.PlaceOf(record) ?? Placement?.Origin;

    /// <summary>It, its parent, and so on.</summary>
    public IEnumerable<IfcElement> Lineage => Parent is null ? [this] : Parent.Lineage.Prepend(this);

    private string OwnPredefinedType =>
        Class switch
        {
            ElementClass.Site => "",
            ElementClass.Space => record[9].Word,
            ElementClass.Door or ElementClass.Window => record[10].Word,
            _ => record[Type == "IFCSTAIRFLIGHT" ? 12 : 8].Word,
        };

    /// <summary>The value of its first single property of some name, in any set of its own or of its type.</summary>
    public Value? Property(string name)
    {
        IEnumerable<Value?> values =
            from set in PropertySets.Concat(TypeObject?[5].Records ?? [])
            where set.Type == "IFCPROPERTYSET"
            from property in set[4].Records
            where
                property.Type == "IFCPROPERTYSINGLEVALUE"
                && name.Equals(property[0].Text, StringComparison.OrdinalIgnoreCase)
            select (Value?)property[2];
        return values.FirstOrDefault();
    }
}
