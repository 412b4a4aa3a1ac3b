using System.Text.Json.Nodes;
using Evacuation.Cad.Results;

namespace Evacuation.Cad.Output;

/// <summary>Advice as JSON. Scripts depend on the keys.</summary>
internal static class AdviceJson
{
    public static JsonObject Of(Advice advice) =>
        new()
        {
            ["seconds"] = Columns.Tenths(advice.Seconds),
            ["reaches_goal"] = advice.ReachesGoal,
            ["summary"] = advice.Summary,
            ["changes"] = JsonParts.Each(advice.Changes, change => Of(change, advice)),
            ["note"] = Advice.Caveat,
        };

    /// <summary>The words to add to those of the plan's own command line.</summary>
    public static IEnumerable<string> Options(AdvisedChange change, Advice advice) =>
        advice.Assumed.Concat(change.Settings.SelectMany(setting => new[] { $"--{setting.Key}", setting.Value }));

    /// <summary>The same, to paste into a shell.</summary>
    public static string CommandLine(IEnumerable<string> words) =>
        string.Join(
            ' ',
            words.Select(word => word.All(IsPlain) ? word : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'")
        );

    private static bool IsPlain(char mark) =>
        char.IsLetterOrDigit(mark) || "-+_.,:@".Contains(mark, StringComparison.Ordinal);

    private static JsonObject Of(AdvisedChange change, Advice advice)
    {
        JsonObject json = Of(change.Steps[0]);
        json["kind"] = change.Kind;
        json["text"] = change.Description;
        json["work"] = Columns.Tenths(change.Work);
        json["seconds"] = Columns.Tenths(change.Seconds);
        json["checks_mended"] = change.ChecksMended;
        json["checks_failing"] = change.ChecksFailing;
        json["options"] = JsonParts.Each(Options(change, advice), word => word);
        json["steps"] = JsonParts.Each(change.Steps, Of);
        return json;
    }

    private static JsonObject Of(ChangeStep step) =>
        new()
        {
            ["kind"] = step.KindName,
            ["storey"] = step.Storey,
            ["x"] = step.Place.X,
            ["y"] = step.Place.Y,
            ["width_m"] = Columns.Hundredths(step.Width),
            ["text"] = step.Text,
            ["work"] = Columns.Tenths(step.Work),
        };
}
