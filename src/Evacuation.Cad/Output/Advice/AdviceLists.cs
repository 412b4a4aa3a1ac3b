using Evacuation.Cad.Results;

namespace Evacuation.Cad.Output;

/// <summary>Advice for a person to read, on the console and in a report. Both are empty without any.</summary>
internal static class AdviceLists
{
    public static IEnumerable<string> Lines(Advice? advice)
    {
        if (advice is null)
            yield break;

        yield return advice.Summary;
        foreach (var (change, number) in advice.Changes.Select((change, place) => (change, place + 1)))
        {
            yield return Invariant($"{number}. {advice.ResultOf(change)}");
            foreach (ChangeStep step in change.Steps)
                yield return $"   {step.Text} It is at {step.Scale.Text(step.Line.Middle)}.";
            yield return $"   {AdviceJson.CommandLine(AdviceJson.Options(change, advice))}";
        }

        if (advice.Changes.Count > 0)
            yield return Advice.Caveat;
    }

    /// <param name="advice">The advice.</param>
    /// <param name="button">The button that shows where a piece of work is.</param>
    public static string Section(Advice? advice, Func<ChangeStep, string> button)
    {
        if (advice is null)
            return "";

        string list =
            advice.Changes.Count > 0
                ? $"""<ol>{string.Concat(advice.Changes.Select(Item))}</ol><p class="key">{Advice.Caveat}</p>"""
                : "";
        string summary = Markup.Escape(advice.Summary);
        return $"""<section id="advice"><h2>What to change</h2><p>{summary}</p>{list}</section>""";

        string Item(AdvisedChange change)
        {
            IEnumerable<string> steps = change.Steps.Select(step => $"<p>{Markup.Escape(step.Text)}{button(step)}</p>");
            string options = Markup.Escape(AdviceJson.CommandLine(AdviceJson.Options(change, advice)));
            return $"<li><b>{advice.ResultOf(change)}</b>{string.Concat(steps)}<code>{options}</code></li>";
        }
    }
}
