using System.Globalization;
using System.Text;
using Evacuation.Cad.Results;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Output;

/// <summary>
/// Draws the stairs' loads as SVG: a line for each storey, a column for each stair, and between two storeys a band as
/// wide as the people who pass. Sizes are in pixels.
/// </summary>
internal sealed class StairDiagram
{
    // Storeys share this height, but each has room for a line of text, and a few are not drawn far apart.
    private const double SharedHeight = 420;
    private const double LowestRow = 15;
    private const double HighestRow = 48;

    // Stairs share the width of the report's side, and past three it scrolls.
    private const double SharedWidth = 460;
    private const double NarrowestColumn = 112;
    private const double WidestColumn = 170;
    private const double NameColumn = 96;

    /// <summary>The room on each side of the widest band, for a count.</summary>
    private const double CountWidth = 42;
    private const double ThinnestBand = 2;
    private const double Heading = 34;
    private const double TitleLine = 12;
    private const double Foot = 12;
    private const double TextGap = 4;

    // Longer names are cut, and shown whole on pointing.
    private const int StoreyLetters = 15;
    private const int StairLetters = 10;

    /// <summary>Fewer people round to nobody.</summary>
    private const double FewestPeople = 0.5;

    private readonly StringBuilder svg = new();
    private readonly StackPlan plan;
    private readonly double row;
    private readonly double column;
    private readonly double mostPeople;

    private StairDiagram(StackPlan plan, List<RunLoad> runs)
    {
        this.plan = plan;
        row = Math.Round(Math.Clamp(SharedHeight / plan.Storeys.Count, LowestRow, HighestRow));
        column = Math.Floor(Math.Clamp((SharedWidth - NameColumn) / plan.Stairs.Count, NarrowestColumn, WidestColumn));
        mostPeople = Math.Max(1, runs.Max(run => run.People));
    }

    private static CultureInfo Culture => CultureInfo.InvariantCulture;
    private double Width => NameColumn + (column * plan.Stairs.Count);

    /// <summary>The building has at least one stair.</summary>
    public static string Of(StackPlan plan, List<RunLoad> runs, BuildingColours colours) =>
        new StairDiagram(plan, runs).Draw(runs.ToLookup(run => run.Stair), colours);

    /// <summary>It keeps the end, which is where the names of storeys differ.</summary>
    private static string Cut(string name, int letters)
    {
        var text = new StringInfo(name);
        int extra = text.LengthInTextElements - letters;
        return extra > 0 ? "…" + text.SubstringByTextElements(extra + 1) : name;
    }

    private string Draw(ILookup<string, RunLoad> runs, BuildingColours colours)
    {
        double height = LineOf(plan.Storeys[0].Level) + Foot;
        svg.Append(Culture, $"<svg id=\"stairs\" width=\"{Width}\" viewBox=\"0 0 {Width} {height}\" role=\"img\" ");
        svg.Append("aria-label=\"The people on each stair, storey by storey\">");
        foreach (StoreyResult storey in plan.Storeys)
            AddStorey(storey);

        double middle = NameColumn + (column / 2);
        foreach (StairLoad stair in plan.Stairs)
        {
            AddStair(stair, [.. runs[stair.Name]], middle, colours.CssOf(stair.Stair));
            middle += column;
        }

        return svg.Append("</svg>").ToString();
    }

    private double LineOf(Level level) => Heading + (row * (plan.Storeys.Count - 1 - level.Index));

    private double HalfBand(double people) =>
        Math.Max(ThinnestBand, (column - (2 * CountWidth)) * people / mostPeople) / 2;

    private void AddStorey(StoreyResult storey)
    {
        double y = LineOf(storey.Level);
        svg.Append(Culture, $"<g data-storey=\"{storey.Level.Index}\"><title>{Markup.Escape(storey.Name)}</title>");
        svg.Append(Culture, $"<path d=\"M{NameColumn} {y}H{Width}\"/>");
        AddText(storey.Plan is null ? "end stranded" : "end", NameColumn - TextGap, y, Cut(storey.Name, StoreyLetters));
        svg.Append("</g>");
    }

    private void AddStair(StairLoad stair, List<RunLoad> runs, double middle, string colour)
    {
        bool isClosed = StackedBuilding.IsClosed(stair.Stair, plan.Settings);
        string detail = isClosed ? "closed" : Invariant($"{stair.Width:0.00} m");
        svg.Append(Culture, $"<g><title>{Markup.Escape(stair.Name)}</title>");
        AddText("title", middle, TitleLine, $"{Cut(stair.Name, StairLetters)}, {detail}");
        svg.Append("</g>");
        foreach (RunLoad run in runs)
            AddRun(run, middle, colour);

        ILookup<Level, double> joining = runs.ToLookup(run => run.Move.From.Level, run => run.SteppingOn);
        ILookup<Level, double> leaving = runs.ToLookup(run => run.Move.To.Level, run => -run.SteppingOff);
        foreach (Level level in stair.Stair.Landings.Select(landing => landing.Level).Distinct())
        {
            IEnumerable<RunLoad> meeting = runs.Where(run =>
                run.Move.From.Level == level || run.Move.To.Level == level
            );
            double left = middle - HalfBand(meeting.Max(run => run.People)) - TextGap;
            IEnumerable<string> changes =
                from people in new[] { joining[level].Sum(), leaving[level].Sum() }
                where Math.Abs(people) >= FewestPeople
                select Invariant($"{people:+0;−0}");
            AddText("end change", left, LineOf(level), string.Join(' ', changes));
        }
    }

    private void AddRun(RunLoad run, double middle, string colour)
    {
        double top = LineOf(run.Move.Run.Head.Level);
        if (run.People < FewestPeople)
        {
            svg.Append(Culture, $"<path class=\"unused\" stroke=\"{colour}\" d=\"M{middle} {top}v{row}\"/>");
            return;
        }

        double half = HalfBand(run.People);
        string story = Invariant(
            $"{run.Stair}, {run.Move.From.Level.Name} to {run.Move.To.Level.Name}: {run.People:0} people"
        );
        svg.Append(Culture, $"<rect x=\"{middle - half:0.#}\" y=\"{top}\" width=\"{2 * half:0.#}\" height=\"{row}\" ");
        svg.Append(Culture, $"fill=\"{colour}\"><title>{Markup.Escape(story)}</title></rect>");
        string arrow = run.Move.IsDown ? "↓" : "↑";
        AddText("passing", middle + half + TextGap, top + (row / 2), Invariant($"{arrow}{run.People:0}"));
    }

    private void AddText(string style, double x, double y, string text)
    {
        if (text.Length > 0)
            svg.Append(Culture, $"<text class=\"{style}\" x=\"{x:0.#}\" y=\"{y:0.#}\">{Markup.Escape(text)}</text>");
    }
}
