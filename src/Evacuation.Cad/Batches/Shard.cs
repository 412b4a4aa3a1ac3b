using System.Globalization;

namespace Evacuation.Cad.Batches;

/// <summary>
/// One of several parts of a batch. Drawings are dealt out in turn, so that neighbours of like size go to different
/// parts.
/// </summary>
/// <param name="Number">From 1.</param>
/// <param name="Count">How many parts there are.</param>
internal sealed record Shard(int Number, int Count)
{
    public static Shard Parse(string text)
    {
        if (Array.ConvertAll(text.Split('/'), Whole) is [{ } number, { } count] && number >= 1 && number <= count)
            return new Shard(number, count);
        throw new BadInputException(
            ProblemCodes.BadSetting,
            $"A shard is I/N with I from 1 to N, such as 2/4, not '{text}'."
        );
    }

    public bool Holds(int position) => position % Count == Number - 1;

    private static int? Whole(string text) =>
        int.TryParse(text.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;
}
