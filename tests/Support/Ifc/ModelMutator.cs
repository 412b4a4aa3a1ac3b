using System.Text;
using System.Text.RegularExpressions;

namespace Evacuation.Tests;

/// <summary>
/// Damages an IFC file that has one record to a line. A seed always does the same damage, and most of it leaves the
/// syntax whole, so that it gets past the parser.
/// </summary>
internal sealed partial class ModelMutator
{
    private const int MostChanges = 8;
    private const string Punctuation = "#=(),;'$*./\\-+E019 \n\0\u00FF";

    private static readonly string[] OddNumbers =
    [
        "0",
        "0.",
        "-1",
        "1.E-9",
        "1.E-300",
        "360.",
        "49999.",
        "-4.E7",
        "2147483648",
        "1.E15",
        "-1.E15",
        "1.E999",
        "$",
    ];

    private static readonly string[] OddValues = ["$", "*", "()", "(())", "''", ".T.", ".F.", "1", "IFCLABEL('a')"];

    private readonly Random random;
    private readonly string[] lines;

    /// <summary>The indexes of the lines that are records.</summary>
    private readonly int[] records;

    private ModelMutator(byte[] model, int seed)
    {
        random = new Random(seed);
        lines = Encoding.Latin1.GetString(model).Split('\n');
        records = [.. Enumerable.Range(0, lines.Length).Where(index => lines[index].StartsWith('#'))];
    }

    /// <summary>A copy with a few changes of one kind.</summary>
    public static byte[] Mutate(byte[] model, int seed)
    {
        var mutator = new ModelMutator(model, seed);
        Action<int> change = mutator.AnyChange();
        for (int left = mutator.random.Next(MostChanges); left >= 0; left--)
            change(mutator.Any(mutator.records));
        return Encoding.Latin1.GetBytes(string.Join('\n', mutator.lines));
    }

    /// <summary>A copy with one bit flipped. It suits a zip file, which has no lines.</summary>
    public static byte[] FlipBit(byte[] bytes, int seed)
    {
        var random = new Random(seed);
        byte[] copy = [.. bytes];
        copy[random.Next(copy.Length)] ^= (byte)(1 << random.Next(8));
        return copy;
    }

    [GeneratedRegex(@"(?<=[(,])-?\d[\d.E+-]*(?=[,)])")]
    private static partial Regex Number();

    [GeneratedRegex(@"(?<=[(,])#\d+")]
    private static partial Regex Reference();

    [GeneratedRegex(@"(?<=[(,])([^(),]+|\([^()]*\))(?=[,)])")]
    private static partial Regex PlainValue();

    [GeneratedRegex(@"^#\d+")]
    private static partial Regex Id();

    [GeneratedRegex(@"(?<==)\w+")]
    private static partial Regex TypeName();

    [GeneratedRegex("(?<==).*")]
    private static partial Regex Content();

    [GeneratedRegex(".")]
    private static partial Regex Letter();

    /// <summary>Each takes the index of a line.</summary>
    private Action<int> AnyChange() =>
        Any<Action<int>>([
            line => Replace(line, Letter(), _ => Punctuation[random.Next(Punctuation.Length)].ToString()),
            line => Replace(line, Number(), _ => Any(OddNumbers)),
            line => Replace(line, Number(), old => old.StartsWith('-') ? old[1..] : $"-{old}"),
            line => Replace(line, Number(), old => $"{old}E{random.Next(10)}"),
            line => Replace(line, PlainValue(), _ => Any(OddValues)),
            line => Replace(line, Reference(), _ => Part(Any(records), Id())),
            line => Replace(line, Reference(), AnotherOfItsType),
            line => Replace(line, TypeName(), _ => Part(Any(records), TypeName())),
            line => lines[line] = "",
            line => SwapContents(line, Any(records)),
        ]);

    private T Any<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    private string Part(int line, Regex pattern) => pattern.Match(lines[line]).Value;

    /// <summary>Changes one match in a line, or in the next line that has any.</summary>
    private void Replace(int from, Regex pattern, Func<string, string> change)
    {
        int line = Array.FindIndex(lines, from, pattern.IsMatch);
        if (line < 0)
            return;
        Match match = Any<Match>(pattern.Matches(lines[line]));
        lines[line] = lines[line].Remove(match.Index, match.Length).Insert(match.Index, change(match.Value));
    }

    /// <summary>Such a reference passes every check of types, and can close a circle.</summary>
    private string AnotherOfItsType(string reference)
    {
        int target = Array.Find(records, line => Part(line, Id()) == reference);
        string type = Part(target, TypeName());
        int[] alike = Array.FindAll(records, line => Part(line, TypeName()) == type);
        return alike.Length > 0 ? Part(Any(alike), Id()) : reference;
    }

    private void SwapContents(int one, int other)
    {
        string first = Part(one, Content());
        string second = Part(other, Content());
        Replace(one, Content(), _ => second);
        Replace(other, Content(), _ => first);
    }
}
