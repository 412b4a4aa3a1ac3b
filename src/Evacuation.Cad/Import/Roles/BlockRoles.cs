namespace Evacuation.Cad.Import;

/// <summary>Lets a block's name outrank its layer's: Archicad, for one, puts doors and windows on the wall's layer.</summary>
internal static class BlockRoles
{
    /// <summary>In metres. A larger block is a part of the building, whatever it is called.</summary>
    private const double LargestSymbol = 3.5,
        LargestDoorBlock = 8;

    public static void Apply(List<Stroke> strokes)
    {
        var extents = new Dictionary<Placement, Box>();
        foreach (Stroke stroke in strokes.Where(stroke => stroke.Block is not null))
        {
            Box box = Box.Of(stroke.Points);
            for (Placement? block = stroke.Block; block is not null; block = block.Parent)
                extents[block] = extents.GetValueOrDefault(block, Box.Empty).With(box);
        }

        var named = new Dictionary<string, Role>();
        foreach (Stroke stroke in strokes.Where(stroke => stroke.Block is not null))
        {
            stroke.IsSymbol = extents[stroke.Block!].LongSide <= LargestSymbol;
            for (Placement? block = stroke.Block; block is not null; block = block.Parent)
            {
                if (!named.TryGetValue(block.Name, out Role byName))
                    byName = named[block.Name] = RoleOfBlock(block.Name);
                if (Override(stroke.Layer, byName, extents[block].LongSide) is not { } role)
                    continue;
                Array.ForEach(stroke.Pieces, piece => piece.Role = role);
                stroke.IsNamedByBlock = true;
                break;
            }
        }
    }

    // In a block's name a number is a size, never a classification code.
    private static Role RoleOfBlock(string name) =>
        Vocabulary.Of(name) is var (role, word) && !word.Any(char.IsDigit) ? role : Role.Unknown;

    private static Role? Override(LayerRole layer, Role block, double size) =>
        (layer.Role, block) switch
        {
            (_, Role.Exit) when size <= LargestDoorBlock => Role.Ignored,
            (Role.Unknown or Role.Wall or Role.DoorOrWindow or Role.Door, Role.Door) when size <= LargestDoorBlock =>
                Role.Door,
            (Role.Unknown or Role.Wall or Role.DoorOrWindow or Role.Door, Role.Glazing) when size <= LargestDoorBlock =>
                Role.Glazing,
            (Role.Unknown, Role.DoorOrWindow or Role.Column or Role.Stair) when size <= LargestDoorBlock => block,
            (Role.Unknown, Role.Wall) when layer.Name == "0" => Role.Wall,
            (Role.Unknown or Role.Wall, Role.Furniture or Role.Ignored)
                when size <= LargestSymbol && layer.Named != Role.Wall => Role.Ignored,
            _ => null,
        };
}
