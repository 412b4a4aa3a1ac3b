using System.IO.Enumeration;
using Evacuation.Cad.Elements;
using Evacuation.Ifc;

namespace Evacuation.Cad.Sources.Models;

/// <summary>An element of which some or all could not be read, with a clause that says why.</summary>
internal sealed record UnreadElement(IfcElement Element, string Why);

/// <summary>A model's elements, sorted by what they are to someone on foot.</summary>
internal sealed class ModelParts
{
    /// <summary>In metres. A smaller feature of the landscape is a tree or a bench.</summary>
    private const double NarrowestTerrain = 12;

    private readonly ILookup<ElementClass, IfcElement> byClass;
    private readonly ILookup<PartRole, ModelPart> byRole;
    private readonly List<UnreadElement> unread = [];

    /// <param name="model">The model.</param>
    /// <param name="ignored">
    /// The GUIDs, types or names of elements to leave out with their parts. A star is any text.
    /// </param>
    public ModelParts(IfcModel model, IReadOnlyList<string> ignored)
    {
        List<IfcElement> elements =
        [
            .. model.Elements.Where(element => !element.Lineage.Any(whole => IsAmong(whole, ignored))),
        ];
        IgnoredCount = model.Elements.Count - elements.Count;
        byClass = elements.ToLookup(element => element.Class);

        // All bodies are counted against the limit before any is built.
        List<IfcElement> fabric = elements.FindAll(element => RoleOf(element) is not null);
        foreach (IfcElement element in fabric)
            _ = element.Body;

        byRole = fabric
            .Select(element => PartOf(element, RoleOf(element)!.Value))
            .OfType<ModelPart>()
            .ToLookup(part => part.Role);
        Windows = [.. byClass[ElementClass.Window].Select(window => ModelWindow.SolidOf(window, this))];
        Doors = [.. byClass[ElementClass.Door].Select(door => DoorFrame.Of(door, this)).OfType<DoorFrame>()];
    }

    public int IgnoredCount { get; }

    public IReadOnlyList<Solid> Windows { get; }

    public IReadOnlyList<DoorFrame> Doors { get; }

    public IEnumerable<UnreadElement> Unread => unread.DistinctBy(flaw => flaw.Element);

    public IEnumerable<ModelPart> this[params PartRole[] roles] => roles.SelectMany(role => byRole[role]);

    public IEnumerable<IfcElement> OfClass(ElementClass elementClass) => byClass[elementClass];

    /// <summary>An opening that holds only windows is left shut.</summary>
    public static bool IsOpen(IfcElement opening) =>
        opening.Fillings.Count == 0 || opening.Fillings.Exists(filling => filling.Class == ElementClass.Door);

    /// <summary>As much of an element as can be read. What cannot is added to <see cref="Unread"/>.</summary>
    public Solid SolidOf(IfcElement element)
    {
        if (element.Body.Flaw is { } flaw)
            AddUnread(element, flaw);
        return element.Body.Solid;
    }

    public void AddUnread(IfcElement element, string why) => unread.Add(new UnreadElement(element, why));

    /// <summary>
    /// Null for what is of no concern, and for doors, windows, openings and spaces, which are read apart.
    /// </summary>
    private static PartRole? RoleOf(IfcElement element)
    {
        PartRole? ofParent = element.Parent is { } parent ? RoleOf(parent) : null;
        return (element.Class, ofParent) switch
        {
            (ElementClass.Wall, _) => PartRole.Wall,
            (ElementClass.Column, _) => PartRole.Column,
            (ElementClass.Railing, _) => PartRole.Railing,
            (ElementClass.Stair, _) => PartRole.Stair,
            (ElementClass.Ramp, _) => PartRole.Ramp,
            (ElementClass.Roof, _) => PartRole.Roof,
            (ElementClass.Site or ElementClass.Terrain, _) => PartRole.Terrain,
            (ElementClass.Member or ElementClass.Plate, PartRole.Roof or PartRole.Railing) => ofParent,

            // These are stringers.
            (ElementClass.Member, PartRole.Stair or PartRole.Ramp) => PartRole.Railing,
            (ElementClass.Slab or ElementClass.Plate or ElementClass.Covering, PartRole.Stair or PartRole.Roof) =>
                ofParent,
            (ElementClass.Slab, _) => element.PredefinedType == "ROOF" ? PartRole.Roof : PartRole.Slab,
            (ElementClass.Covering, _) => element.PredefinedType == "FLOORING" ? PartRole.Slab : null,
            (ElementClass.CurtainWall or ElementClass.Plate, _) => PartRole.Glazing,
            (ElementClass.Member, _) => ofParent ?? PartRole.Column,
            (ElementClass.Part, _) => ofParent,
            (ElementClass.Proxy, null) when ElementNames.Say(element, "terrain") => PartRole.Terrain,
            (ElementClass.Proxy or ElementClass.Assembly, _) => ofParent ?? PartRole.Unknown,
            _ => null,
        };
    }

    /// <summary>Two GUIDs may differ only in their case.</summary>
    private static bool IsAmong(IfcElement element, IReadOnlyList<string> patterns) =>
        patterns.Any(pattern =>
            pattern == element.GlobalId
            || FileSystemName.MatchesSimpleExpression(pattern, element.Type)
            || FileSystemName.MatchesSimpleExpression(pattern, element.Name)
        );

    /// <summary>A top and a bottom are not enough for something higher than a landing is thick.</summary>
    private static bool LacksTreads(Solid stair) =>
        stair.High - stair.Low > Heights.Chest && stair.Surfaces().Count(surface => surface.IsLevel) <= 2;

    private ModelPart? PartOf(IfcElement element, PartRole role)
    {
        Solid solid = SolidOf(element);
        if (element.Body.IsEmpty)
        {
            if (!element.HasParts && role is not (PartRole.Terrain or PartRole.Unknown))
                AddUnread(element, "it has no body");
            return null;
        }

        if (role == PartRole.Stair && LacksTreads(solid))
        {
            AddUnread(element, "it is a stair with no treads");
            role = PartRole.Column;
        }

        List<Solid> holes = [.. element.Lineage.SelectMany(whole => whole.Openings).Where(IsOpen).Select(SolidOf)];
        var part = new ModelPart(element, role, holes.Count > 0 ? new Difference(solid, SolidGroup.Of(holes)) : solid);
        if (role == PartRole.Terrain && part.Box.ShortSide < NarrowestTerrain)
            return element.Class == ElementClass.Proxy ? new ModelPart(element, PartRole.Unknown, part.Solid) : null;
        if (role == PartRole.Terrain || part.Box.LongSide < StoreyElements.LongestLine)
            return part;

        AddUnread(element, "it is kilometres long");
        return null;
    }
}
