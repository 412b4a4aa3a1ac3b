using Evacuation.Cad.Codes;
using Evacuation.Cad.Model;
using Evacuation.Cad.Output;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Snapping;
using Evacuation.Cad.Sources.Drawings;

namespace Evacuation.Cad.Editing;

/// <summary>What the page shows of one storey of a scene.</summary>
/// <param name="path">The drawing, the model or the building file.</param>
/// <param name="scene">The scene.</param>
/// <param name="index">The storey's place in it.</param>
internal sealed class StoreyViews(string path, Scene scene, int index)
{
    private readonly SceneStorey storey = scene.Storeys[index];
    private readonly Understanding understanding = scene.Storeys[index].Understanding;

    private DrawingScale Scale => understanding.Scale;
    private IReadOnlyList<Storey> Plans => understanding.Building.Storeys;

    public StoreyView Make()
    {
        Sheet? sheet = scene.Draw(index);
        IEnumerable<Segment> walls = Plans.SelectMany(plan => plan.Floor.Grid.Barriers.Segments);
        return new StoreyView
        {
            Index = index,
            Storeys = [.. scene.Storeys.Select(some => some.Name)],
            IsBuilding = scene is BuildingScene,
            IsModel = storey.IsOfModel,
            Twins = storey.IsOfModel ? [] : [.. scene.Storeys.Where(IsTwin).Select(twin => twin.Name)],
            DrawingKey = DrawingViews.KeyOf(storey),
            MetresPerUnit = Scale.MetresPerUnit,
            Unit = $"{understanding.Source.UnitName}: {understanding.Source.UnitReason}",
            Extent = Scale.Corners(Box.Of(Plans.Select(plan => plan.Extent)).With(sheet?.Extent ?? Box.Empty)),
            Region = understanding.Settings.Region is { } region ? Scale.Flat(Scale.Metres(region)) : null,
            Walls = Scale.Flat(walls.SelectMany(wall => wall.Ends)),
            Indoors = [.. Plans.SelectMany(Unplanned).Select(ring => Scale.Flat(ring))],
            Marks = new MarkViews(storey, sheet, scene is BuildingScene).All(),
            Layers = Layers(),
            Findings = [.. scene.Findings.Where(IsNews).Select(ViewOf)],
            Settings = Settings(),
            Uses = [.. Uses()],
            Roles = LayerRole.Roles,
            Picture = sheet is null ? null : PictureOf(sheet),
        };
    }

    private static string Switch(bool isOn) => isOn ? "yes" : "no";

    private bool IsTwin(SceneStorey other) =>
        other != storey
        && other.Drawing == storey.Drawing
        && other.Understanding.Settings.Region == understanding.Settings.Region;

    /// <summary>The outlines of the indoor floor that the plan does not colour.</summary>
    private List<Vec2[]> Unplanned(Storey plan)
    {
        IEnumerable<Space> spaces = plan.Spaces.All.Where(space =>
            space.Kind != SpaceKind.Outdoors && (storey.Plan is null || !space.ReachesExit)
        );
        return CellOutlines.Rings(plan.Frame, [.. spaces.SelectMany(space => space.Squares)]);
    }

    private List<LayerView> Layers()
    {
        if (understanding.Source is not RecognisedDrawing drawing)
            return [];

        return
        [
            .. drawing.Layers.Select(layer => LayerOf(layer.Name, layer.Role.Word(), $"{layer.Reason}")),
            .. drawing.HiddenLayers.Select(name => LayerOf(name, "hidden", "it is off or frozen")),
        ];

        LayerView LayerOf(string name, string role, string reason) =>
            new(
                name,
                role,
                reason,
                understanding.Settings.LayerRoles.LastOrDefault(given => given.IsFor(name))?.Role ?? ""
            );
    }

    /// <summary>
    /// While there is no exit at all, that is the problem, and these would only cover the doors to click.
    /// </summary>
    private bool IsNews(Finding finding) =>
        scene.Problem?.Code != ProblemCodes.NoExits
        || finding.Code
            is not (FindingCodes.PlanWithoutExit or FindingCodes.NoWayOut or FindingCodes.StairLeadsNowhere);

    private FindingView ViewOf(Finding finding)
    {
        int place =
            scene is BuildingScene ? scene.Storeys.Select(some => some.Name).ToList().IndexOf(finding.Storey!) : 0;
        SceneStorey own = scene.Storeys[Math.Max(0, place)];
        DrawingScale scale = own.Understanding.Scale;
        return new FindingView(
            finding.Code,
            finding.Severity == Severity.Warning,
            finding.Text.For(Audience.Editor),
            place < 0 ? null : place,
            place < 0 ? [] : [.. finding.PlacesIn(scale).Select(scale.Flat)],
            place == index ? [.. finding.Outlines.Select(ring => scale.Flat(ring))] : [],
            Remedy.For(finding, own, scene.Rules.CellSize)
        );
    }

    /// <summary>By the ids of the page's controls.</summary>
    private Dictionary<string, string> Settings()
    {
        PlanSettings rules = scene.Rules;
        PlanSettings own = understanding.Settings;
        var values = new Dictionary<string, string>
        {
            ["units"] = own.MetresPerUnit is { } unit ? LengthUnits.Name(unit) : "",
            ["exits"] = own.OuterDoorsAreExits ? "auto" : "tagged",
            ["code"] = rules.CodeFile is { } file ? Path.GetFileName(file) : rules.Code?.ToLowerInvariant() ?? "",
            ["keep-rooms"] = Switch(rules.KeepsRooms),
            ["lose-each"] = Switch(rules.LosesEachExit),
            ["max-travel"] = Invariant($"{rules.LongestTravel}"),
            ["cell"] = Invariant($"{rules.CellSize}"),
        };

        var given = new SettingsEditor(path, scene, scene.Drafts);
        if (given.People(storey: null) is var (name, value))
            values[name] = value;
        if (scene is BuildingScene && given.People(index) is var (ownName, ownValue))
            values[$"storey-{ownName}"] = ownValue;
        return values;
    }

    /// <summary>
    /// A table that cannot be read is the scene's problem, and the page is still needed to change it.
    /// </summary>
    private IEnumerable<string> Uses() => (storey.Plan?.Code ?? CodeTable.Load(new PlanSettings())).Uses;

    private PictureView PictureOf(Sheet sheet)
    {
        // The page draws the findings itself, since they are there without a plan too.
        sheet.Entities.RemoveAll(entity => entity.Layer == OutputLayers.Findings.Name);
        var layers = new SvgLayers(sheet.Extent);
        Vec2 origin = layers.Place(default) / SvgPicture.UnitsPerMetre;
        return new PictureView(
            Corner: Scale.Flat(new Vec2(-origin.X, origin.Y)),
            Unit: 1 / (SvgPicture.UnitsPerMetre * Scale.MetresPerUnit),
            string.Concat(layers.Beneath(sheet)),
            string.Concat(layers.Over(sheet))
        );
    }
}
