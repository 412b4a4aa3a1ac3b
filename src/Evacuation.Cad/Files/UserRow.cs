using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Files;

/// <summary>A row of a <see cref="UserTable"/>, numbered as a spreadsheet shows it.</summary>
internal sealed record UserRow(int Number, string[] Fields)
{
    /// <summary>Empty if the table has no such column, or the row stops short of it.</summary>
    public string this[int? column] => column < Fields.Length ? Fields[column.Value] : "";

    /// <summary>The fields as they are compared with the names of columns.</summary>
    public string[] Keys => Array.ConvertAll(Fields, NameWords.PlainKey);

    public bool IsComment => Fields[0].StartsWith("# ", StringComparison.Ordinal);

    /// <summary>Whether a field is a number, however it is marked.</summary>
    public static bool IsFigure(string field) => field.Any(char.IsAsciiDigit) && !field.Any(char.IsLetter);

    public BadInputException Fault(Phrase cause) => new(ProblemCodes.BadFile, $"Row {Number}: {cause}");
}
