using Evacuation.Cad.Elements;
using Evacuation.Ifc;

namespace Evacuation.Cad.Sources.Models;

/// <summary>
/// Deals a model's decks and rooms out to its storeys by their heights. The storey that the file puts an element in
/// cannot be trusted, and a storey's elevation is seldom that of its floor. Lengths are in metres.
/// </summary>
internal sealed class ModelLevels
{
    /// <summary>A storey's floors lie between these distances below and above it.</summary>
    private const double DeepestFloor = 0.6;
    private const double HighestFloor = 1;

    /// <summary>A door or a space stands on a storey that is this near to its foot.</summary>
    private const double AtFoot = 0.2;

    /// <summary>
    /// In square metres. A smaller deck between two storeys is a landing, and a larger one a mezzanine.
    /// </summary>
    private const double SmallestMezzanine = 15;

    /// <summary>A storey is the ground floor if the building's zero is this near.</summary>
    private const double ZeroReach = 1.5;

    /// <summary>A ramp that rises further leads to another storey.</summary>
    private const double HighestRamp = 1.5;

    private readonly List<ModelLevel> levels = [];
    private readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);

    public ModelLevels(IfcModel model, ModelParts parts)
    {
        IEnumerable<ModelRoom?> spaces = parts
            .OfClass(ElementClass.Space)
            .Select(space => ModelRoom.Of(space, parts, model.Units));
        List<ModelRoom> rooms = [.. spaces.OfType<ModelRoom>()];
        AddStoreys(model.Storeys, rooms, parts.Doors);

        ILookup<bool, Surface> ofFloors = ByIsLevel(parts[PartRole.Slab, PartRole.Ramp]);
        ILookup<bool, Surface> ofRoofs = ByIsLevel(parts[PartRole.Roof]);
        List<Deck> decks = Deck.Of([.. ofFloors[true], .. ofRoofs[true]], [.. ofFloors[false], .. ofRoofs[false]]);
        foreach (Deck deck in decks.OrderByDescending(deck => deck.Area.Area))
            (LevelAt(deck.Height) ?? MezzanineFor(deck))?.Decks.Add(deck);
        Landings = [.. decks.Except(levels.SelectMany(level => level.Decks))];

        Ramps = [.. ofFloors[false]];
        foreach (Surface ramp in Ramps)
            LevelOf(ramp)?.Ramps.Add(ramp);
        foreach (ModelRoom room in rooms)
            (LevelAt(room.Floor) ?? LevelBelow(room.Floor)).Rooms.Add(room);

        levels.Sort((one, other) => one.Storey.Height.CompareTo(other.Storey.Height));
        levels.ForEach(new MissingSlabs(parts, decks).AddTo);
    }

    /// <summary>From the lowest up.</summary>
    public IReadOnlyList<ModelLevel> All => levels;

    /// <summary>The decks that belong to no storey.</summary>
    public List<Deck> Landings { get; }

    public List<Surface> Ramps { get; }

    /// <summary>The one in use that lies at the building's zero, or else the one that the names suggest.</summary>
    /// <param name="groundAmong">Picks the ground floor from names that run from the lowest up.</param>
    public ModelLevel Ground(Func<List<string>, int> groundAmong)
    {
        List<ModelLevel> likely = levels.Exists(level => level.IsInUse)
            ? levels.FindAll(level => level.IsInUse)
            : levels;
        int named = groundAmong(likely.ConvertAll(level => level.Name));
        ModelLevel nearest = likely.Skip(named).MinBy(level => Math.Abs(level.Storey.Elevation))!;
        return Math.Abs(nearest.Storey.Elevation) <= ZeroReach ? nearest : likely[named];
    }

    /// <summary>A surface that falls by no more than a step counts as level.</summary>
    private static ILookup<bool, Surface> ByIsLevel(IEnumerable<ModelPart> parts) =>
        parts.SelectMany(part => part.Solid.Surfaces()).ToLookup(surface => surface.High - surface.Low <= Heights.Step);

    /// <summary>The storey that holds a door or a space, and another if that is the one at its foot.</summary>
    private static IfcStorey?[] StoreysUsedBy(IfcElement element, double foot, IReadOnlyList<IfcStorey> storeys)
    {
        IfcStorey nearest = storeys.MinBy(storey => Math.Abs(storey.Height - foot))!;
        bool standsOnOwn = element.Storey is { } own && Math.Abs(own.Height - foot) <= Heights.Step;
        return standsOnOwn || Math.Abs(nearest.Height - foot) > AtFoot ? [element.Storey] : [element.Storey, nearest];
    }

    /// <summary>Storeys within a step of each other are one, which is called after the one that is most used.</summary>
    private void AddStoreys(IReadOnlyList<IfcStorey> storeys, List<ModelRoom> rooms, IEnumerable<DoorFrame> doors)
    {
        List<IfcStorey?> used =
        [
            .. rooms.SelectMany(room => StoreysUsedBy(room.Element, room.Floor, storeys)),
            .. doors.SelectMany(door => StoreysUsedBy(door.Element!, door.Sill, storeys)),
        ];
        ILookup<IfcStorey?, IfcStorey?> uses = used.ToLookup(storey => storey);
        foreach (IfcStorey storey in storeys.OrderByDescending(storey => uses[storey].Count()))
        {
            if (!levels.Exists(level => Math.Abs(level.Storey.Height - storey.Height) <= Heights.Step))
                Add(ExitMark.PlainName(storey.Name), storey, uses[storey].Count());
        }
    }

    /// <summary>Null for one that leads from one storey to another. Its underside starts below its floor.</summary>
    private ModelLevel? LevelOf(Surface ramp) =>
        ramp.High - ramp.Low <= HighestRamp
        && LevelAt(ramp.High) is { } level
        && level == LevelAt(ramp.Low + Heights.Step)
            ? level
            : null;

    private ModelLevel Add(string stem, IfcStorey storey, int use)
    {
        stem = stem.Length > 0 ? stem : Invariant($"{storey.Elevation:+0.00;-0.00}");
        string name = stem;
        for (int number = 2; !names.Add(name); number++)
            name = Invariant($"{stem}-{number}");
        levels.Add(new ModelLevel(name, storey, use));
        return levels[^1];
    }

    private ModelLevel? LevelAt(double height) =>
        levels
            .Where(level =>
                height >= level.Storey.Height - DeepestFloor && height <= level.Storey.Height + HighestFloor
            )
            .OrderByDescending(level => level.IsInUse)
            .ThenBy(level => Math.Abs(height - level.Storey.Height))
            .FirstOrDefault();

    private ModelLevel LevelBelow(double height) =>
        levels.Where(level => level.Storey.Height <= height).MaxBy(level => level.Storey.Height)
        ?? levels.MinBy(level => level.Storey.Height)!;

    private ModelLevel? MezzanineFor(Deck deck)
    {
        if (!deck.Area.Pieces().Exists(piece => piece.Area >= SmallestMezzanine))
            return null;

        IfcStorey below = LevelBelow(deck.Height).Storey;
        double above = deck.Height - below.Height;
        var storey = new IfcStorey(below.Name, deck.Height, below.Elevation + above);
        return Add(Invariant($"{ExitMark.PlainName(below.Name)} {above:+0.00;-0.00}").Trim(), storey, use: 0);
    }
}
