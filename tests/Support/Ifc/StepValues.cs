namespace Evacuation.Tests;

/// <summary>A reference to a record that a <see cref="StepWriter"/> has numbered.</summary>
internal readonly record struct StepId(int Number);

/// <summary>A record that has no number yet. Used as a value, it is added to the file once and referred to.</summary>
internal sealed class StepRecord(string type, params object?[] values)
{
    public string Type => type;

    public object?[] Values => values;
}

/// <summary>A value in its type's brackets, such as IFCLABEL('a').</summary>
internal sealed record StepTyped(string Type, object Value);

/// <summary>A value that is written just as it stands.</summary>
internal sealed record StepToken(string Text)
{
    public static StepToken Derived { get; } = new("*");

    /// <summary>A value of an enumeration; null for null.</summary>
    public static StepToken? Word(string? word) => word is null ? null : new StepToken($".{word}.");
}
