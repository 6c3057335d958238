export interface Choice<Value extends string = string> {
  value: Value;
  label: string;
  style?: 'primary' | 'danger';
}

export interface Question<Value extends string = string> {
  title: string;
  /** Plain text; line breaks are kept. */
  message: string;
  /** In the order shown, the main one last. */
  choices: Choice<Value>[];
  /** What Escape answers. Without it, one of the choices must be made. */
  escape?: NoInfer<Value>;
}
