using Evacuation.Dxf;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>
/// Lets a block's name outrank its layer's: Archicad, for one, puts doors and windows on the wall's layer.
/// </summary>
internal sealed class BlockRoles
{
    // In metres. A larger block is a part of the building, whatever it is called.
    private const double LargestSymbol = 3.5;
    private const double LargestDoorBlock = 8;

    private readonly Dictionary<Placement, Box> extents = [];
    private readonly Dictionary<string, Role> roleOfName = [];

    private BlockRoles(List<Stroke> strokes)
    {
        foreach (Stroke stroke in strokes.Where(stroke => stroke.Block is not null))
        {
            Box box = Box.Of(stroke.Points);
            for (Placement? block = stroke.Block; block is not null; block = block.Parent)
                extents[block] = extents.GetValueOrDefault(block, Box.Empty).With(box);
        }
    }

    /// <summary>The strokes, each with what its blocks say of it.</summary>
    public static List<Stroke> Apply(List<Stroke> strokes) => strokes.ConvertAll(new BlockRoles(strokes).WithBlock);

    private static Role? Override(NamedLayer layer, Role block, double size)
    {
        bool isDoorSized = size <= LargestDoorBlock;
        bool isSymbolOffWalls = size <= LargestSymbol && layer.Named != Role.Wall;
        bool mayHoldDoors = layer.Role is Role.Unknown or Role.Wall or Role.DoorOrWindow or Role.Door;
        bool isNameless = layer.Role == Role.Unknown;
        return block switch
        {
            Role.Exit when isDoorSized => Role.Ignored,
            Role.Door or Role.Glazing when isDoorSized && mayHoldDoors => block,
            Role.DoorOrWindow or Role.Column or Role.Stair when isDoorSized && isNameless => block,
            Role.Wall when isNameless && layer.Name == "0" => Role.Wall,
            Role.Furniture or Role.Ignored when isSymbolOffWalls && layer.Role is Role.Unknown or Role.Wall =>
                Role.Ignored,
            _ => null,
        };
    }

    private Stroke WithBlock(Stroke stroke)
    {
        if (stroke.Block is not { } innermost)
            return stroke;

        Role? role = null;
        for (Placement? block = innermost; block is not null && role is null; block = block.Parent)
            role = Override(stroke.Layer, RoleOf(block.Name), extents[block].LongSide);
        return stroke.InBlock(isSymbol: extents[innermost].LongSide <= LargestSymbol, role);
    }

    private Role RoleOf(string blockName)
    {
        if (roleOfName.TryGetValue(blockName, out Role known))
            return known;

        // In a block's name a number is a size, never a classification code.
        var (role, word) = Vocabulary.Of(blockName);
        roleOfName[blockName] = word.Any(char.IsDigit) ? Role.Unknown : role;
        return roleOfName[blockName];
    }
}
