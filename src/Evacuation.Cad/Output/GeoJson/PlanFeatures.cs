using System.Text.Json;
using Evacuation.Cad.Model;
using Evacuation.Cad.Results;
using Evacuation.Dxf;
using NetTopologySuite.Features;
using NetTopologySuite.IO.Converters;
using Figure = NetTopologySuite.Geometries.Geometry;
using Properties = System.Collections.Generic.Dictionary<string, object?>;

namespace Evacuation.Cad.Output;

/// <summary>
/// Collects the features of one floor or storey. What is drawn is taken from its sheet, so that it is what the DXF and
/// the picture show.
/// </summary>
/// <param name="scale">Its source's.</param>
/// <param name="storey">Null unless it is part of a building.</param>
internal sealed class PlanFeatures(DrawingScale scale, StoreyResult? storey = null)
{
    private static readonly JsonSerializerOptions Options = new() { Converters = { new GeoJsonConverterFactory() } };

    private readonly Figures figures = new(scale);
    private readonly List<Feature> features = [];

    /// <summary>Each as a line of JSON.</summary>
    public IEnumerable<string> All => features.Select(feature => JsonSerializer.Serialize(feature, Options));

    public static IEnumerable<(Finding Finding, int Number)> Numbered(IEnumerable<Finding> findings) =>
        findings.Select((finding, position) => (finding, position + 1));

    public static Properties PropertiesOf(Finding finding, int number) =>
        new()
        {
            ["number"] = number,
            ["code"] = finding.Code,
            ["severity"] = Columns.Word(finding.Severity),
            ["message"] = finding.Message,
        };

    /// <param name="plan">The floor's.</param>
    /// <param name="sheet">What is drawn of it.</param>
    /// <param name="nameOf">What a way out of the building is called.</param>
    public void AddPlan(SourcePlan plan, Sheet sheet, Func<ExitLoad, string> nameOf)
    {
        Dictionary<string, string> names = plan.Exits.ToDictionary(
            exit => exit.Id,
            exit => exit.Exit.Stair?.Stair ?? nameOf(exit)
        );
        ILookup<string, NewEntity> drawn = sheet.WithoutLegend.ToLookup(entity => entity.Layer);
        foreach (ExitLoad exit in plan.Exits)
        {
            NewLayer layer = sheet.ExitLayers[exit.Id];
            foreach (NewFill fill in drawn[layer.Name].OfType<NewFill>().Where(fill => fill.IsTranslucent))
                Add("region", figures.Area(fill.Loops), new() { ["exit"] = names[exit.Id], ["colour"] = Css(layer) });
            if (exit.Exit.Stair is null)
                AddExit(exit, names[exit.Id], Css(layer));
        }

        foreach (NewPolyline route in drawn[OutputLayers.Arrows.Name].OfType<NewPolyline>())
            Add("route", figures.Line(route.Points), new() { ["exit"] = ExitAt(route.Points[0]) });
        AddSymbol("route", OutputLayers.Arrows, drawn[OutputLayers.Arrows.Name]);

        foreach (SignSymbol symbol in sheet.WithoutLegend.OfType<SignSymbol>())
            AddSign(symbol.Sign, names[symbol.Sign.ExitId]);
        AddSigns("sign", OutputLayers.Mounting);
        AddSigns("optional-sign", OutputLayers.OptionalMounting);

        foreach (PlannedStorey planned in plan.Storeys)
            AddRooms(planned, names);

        void AddSigns(string of, NewLayer layer) =>
            AddSymbol(of, layer, drawn[layer.Name].OfType<SignSymbol>().SelectMany(symbol => symbol.Shapes()));

        string? ExitAt(Vec2 start) =>
            plan
                .Storeys.Select(one => one.Floor.CellNear(start) is { } cell ? names[one.Plan.ExitOf(cell).Id] : null)
                .FirstOrDefault(name => name is not null);
    }

    /// <summary>Nothing is added if it does not reach this storey.</summary>
    public void AddStair(StairLoad stair, string colour)
    {
        if (stair.Stair.On(storey!.Level) is not { } drawn)
            return;

        Properties properties = new()
        {
            ["stair"] = stair.Name,
            ["colour"] = colour,
            ["width_m"] = Columns.Hundredths(stair.Width),
            ["from"] = stair.From,
            ["to"] = stair.To,
            ["people"] = Columns.Tenths(stair.People),
            ["seconds"] = Columns.Tenths(stair.Seconds),
        };
        Add("stair", figures.Area([drawn.Outline]), properties);
    }

    /// <summary>Adds those of a plan's findings that have a place on one storey.</summary>
    public void AddFindings(IEnumerable<Finding> findings, string? onStorey)
    {
        foreach (var (finding, number) in Numbered(findings))
        {
            if (finding.Place is null || finding.Storey != onStorey)
                continue;

            Properties properties = PropertiesOf(finding, number);
            properties["area_m2"] = finding.Area is { } area ? Columns.Hundredths(area) : null;
            Add("finding", figures.Points(finding.PlacesIn(scale).Select(place => place.Middle)), properties);
            if (finding is { Severity: Severity.Warning, Outlines.Count: > 0 })
            {
                Properties symbol = new() { ["of"] = "finding", ["colour"] = Css(OutputLayers.Findings) };
                Add("symbol", figures.Outlines(finding.Outlines), symbol);
            }
        }
    }

    private static string Css(NewLayer layer) => Invariant($"#{layer.Rgb ?? 0:x6}");

    private void AddExit(ExitLoad exit, string name, string colour)
    {
        Properties properties = new()
        {
            ["exit"] = name,
            ["id"] = exit.SourceId,
            ["colour"] = colour,
            ["width_m"] = Columns.Hundredths(exit.Width),
            ["area_m2"] = Columns.Hundredths(exit.Area),
            ["people"] = Columns.Tenths(exit.People),
            ["seconds"] = Columns.Tenths(exit.Seconds),
        };
        Add("exit", figures.Line(exit.Exit.Line.Ends), properties);
    }

    private void AddSign(MountedSign sign, string exit)
    {
        Properties properties = new()
        {
            ["sign"] = sign.Id,
            ["exit"] = exit,
            ["facing_deg"] = sign.Facing,
            ["arrow"] = sign.Arrow,
            ["iso_7010"] = sign.IsoCode,
            ["mounting"] = Columns.Word(sign.Sign.Mounting),
            ["optional"] = sign.IsOptional,
            ["text"] = sign.Text,
        };
        Add("sign", figures.Point(sign.Sign.Place), properties);
    }

    private void AddSymbol(string of, NewLayer layer, IEnumerable<NewEntity> shapes)
    {
        IEnumerable<NewFill> fills = shapes.OfType<NewFill>();
        Add("symbol", figures.Areas(fills.Select(fill => fill.Loops)), new() { ["of"] = of, ["colour"] = Css(layer) });
    }

    private void AddRooms(PlannedStorey planned, Dictionary<string, string> names)
    {
        foreach (Space space in planned.Storey.Spaces.All.Where(space => space.Kind != SpaceKind.Outdoors))
        {
            var room = new PlannedRoom(planned.Storey, space, planned.Plan);
            Properties properties = new()
            {
                ["room"] = room.Id,
                ["id"] = room.SourceId,
                ["names"] = room.Names.ToArray(),
                ["exits"] = room.ExitIds.Select(exit => names[exit]).Distinct().ToArray(),
                ["area_m2"] = Columns.Hundredths(room.Area),
                ["people"] = Columns.Tenths(room.People),
            };
            Add("room", figures.Area([.. Polygons.RingsOf(space.Shape)]), properties);
        }
    }

    private void Add(string kind, Figure figure, Properties own)
    {
        var properties = new AttributesTable { { "kind", kind } };
        if (storey is not null)
        {
            properties.Add("storey", storey.Name);
            properties.Add("elevation_m", Rounded.ToTenthOfMillimetre(storey.Elevation));
        }

        foreach (var (name, value) in own)
            properties.Add(name, value);
        if (!figure.IsEmpty)
            features.Add(new Feature(figure, properties));
    }
}
