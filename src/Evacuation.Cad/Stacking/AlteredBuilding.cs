using Evacuation.Cad.Elements;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Stacking;

/// <summary>Deals a building's alterations out to its storeys and its stairs.</summary>
internal static class AlteredBuilding
{
    /// <summary>The source with each storey's alterations built into its drawing, and the warnings of them.</summary>
    /// <exception cref="BadInputException">One of them cannot be made.</exception>
    public static (BuildingSource Source, List<Finding> Findings) Of(BuildingSource source)
    {
        List<Alteration>[] byStorey = ByStorey(source);
        var drawings = new Dictionary<(StoreyDrawing, string), StoreyDrawing>();
        List<StoreySource> storeys = [];
        List<Finding> findings = [.. Alterations.Warning(OfStairs(source), new DrawingScale(1))];
        foreach (var (storey, own) in source.Storeys.Zip(byStorey))
        {
            // Typical floors that are altered alike still share their drawing.
            var key = (storey.Drawing, string.Join('\n', own));
            if (!drawings.TryGetValue(key, out StoreyDrawing? drawing))
                drawings[key] = drawing = storey.Drawing.With(own);
            storeys.Add(storey with { Drawing = drawing });
            findings.AddRange(Alterations.Warning(own, drawing.Scale).Select(finding => finding.On(storey.Name)));
        }

        return (source with { Storeys = storeys }, findings);
    }

    /// <exception cref="BadInputException">An alteration names none of the stairs.</exception>
    public static List<Stairway> Widened(List<Stairway> stairs, BuildingSource source)
    {
        List<Stairway> widened = [.. stairs];
        foreach (Alteration alteration in OfStairs(source))
        {
            int place = stairs.FindIndex(stair => IsSame(stair.Name, alteration.Stair));
            if (place < 0)
            {
                string names = stairs.Count > 0 ? Words.Some(stairs.Select(stair => stair.Name)) : "none";
                throw Alterations.Refusal(alteration, $"there is no such stair. The building has {names}.");
            }

            widened[place] = widened[place].AtLeast(alteration.Width);
        }

        return widened;
    }

    private static bool IsSame(string name, string other) => name.Equals(other, StringComparison.OrdinalIgnoreCase);

    private static List<Alteration> OfStairs(BuildingSource source) =>
        [
            .. source
                .Settings.Alterations.Concat(source.Storeys.SelectMany(storey => storey.Settings.Alterations))
                .Where(alteration => alteration.Kind == AlterationKind.Stair)
                .Distinct(),
        ];

    private static List<Alteration>[] ByStorey(BuildingSource source)
    {
        List<string> names = [.. source.Storeys.Select(storey => storey.Name)];
        List<Alteration>[] byStorey = [.. names.Select(_ => new List<Alteration>())];
        for (int storey = 0; storey < names.Count; storey++)
            Deal(source.Storeys[storey].Settings, storey);
        Deal(source.Settings, source.Model?.Ground ?? StoreyOrder.GroundAmong(names));
        return byStorey;

        void Deal(PlanSettings settings, int unnamed)
        {
            foreach (Alteration alteration in settings.Alterations.Where(one => one.Kind != AlterationKind.Stair))
            {
                int storey = alteration.Storey is { } name ? names.FindIndex(own => IsSame(own, name)) : unnamed;
                if (storey < 0)
                    throw Alterations.Refusal(alteration, $"there is no such storey. There are {Words.Some(names)}.");
                if (!byStorey[storey].Contains(alteration with { Storey = null }))
                    byStorey[storey].Add(alteration with { Storey = null });
            }
        }
    }
}
