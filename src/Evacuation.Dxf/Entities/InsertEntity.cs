namespace Evacuation.Dxf;

/// <summary>An INSERT or MINSERT: a block placed once, or in rows and columns.</summary>
internal sealed class InsertEntity(string blockName, Transform placement) : Entity
{
    public string BlockName { get; } = blockName;

    /// <summary>From block coordinates, less the block's base point, to the space that holds the insert.</summary>
    public Transform Placement { get; } = placement;

    public InsertArray? Array { get; init; }

    /// <summary>Each attribute's tag and value; null without any.</summary>
    public List<(string Tag, string Value)>? Attributes { get; set; }

    public string? Attribute(string tag) =>
        Attributes?.Find(attribute => attribute.Tag.Equals(tag, StringComparison.OrdinalIgnoreCase)).Value;
}

/// <summary>The repetition of an MINSERT. Steps are in the space that holds the insert.</summary>
internal sealed record InsertArray(int Columns, int Rows, Vec3 ColumnStep, Vec3 RowStep)
{
    public static InsertArray OneCopy { get; } = new(Columns: 1, Rows: 1, ColumnStep: default, RowStep: default);
}
