namespace Evacuation.Ifc;

/// <summary>An element's shape in its place, with its openings not yet taken out.</summary>
internal sealed class IfcBody
{
    private readonly List<Blueprint> items;
    private Solid? solid;
    private string? flaw;

    /// <param name="placement">Null if it cannot be read.</param>
    /// <param name="items">Those that could be read.</param>
    /// <param name="flaw">Why others could not.</param>
    public IfcBody(Transform? placement, List<Blueprint> items, string? flaw)
    {
        Placement = placement;
        this.items = items;
        this.flaw = flaw;
    }

    /// <summary>From the element's own coordinates to metres in the model; null if it cannot be read.</summary>
    public Transform? Placement { get; }

    /// <summary>As much of it as could be read. It is made when it is first asked for.</summary>
    public Solid Solid => solid ??= Build();

    public bool IsEmpty => Solid.Low > Solid.High;

    /// <summary>A clause that says why some or all of it could not be read; null if all could.</summary>
    public string? Flaw
    {
        get
        {
            solid ??= Build();
            return flaw;
        }
    }

    private Solid Build()
    {
        List<Solid> parts = [];
        foreach (Blueprint item in Placement is null ? [] : items)
        {
            try
            {
                Solid part = item.Build(Placement!);
                parts.Add(
                    double.IsNegativeInfinity(part.Low) ? throw new UnreadableException("it has no bounds") : part
                );
            }
            catch (UnreadableException fault)
            {
                flaw ??= fault.Message;
            }
        }

        return SolidGroup.Of(parts);
    }
}
